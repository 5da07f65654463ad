/** The default recognizer, which scores whole spans with a small neural network. */
@Internal
@NullMarked
package dev.lafz.ner.span;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
