/** How morphological features are found and learnt. */
@Internal
@NullMarked
package dev.lafz.morph.features;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
