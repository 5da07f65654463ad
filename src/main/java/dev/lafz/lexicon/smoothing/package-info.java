/** The estimators that turn n-gram counts into probabilities. */
@Internal
@NullMarked
package dev.lafz.lexicon.smoothing;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
