/** What only the training of segmenters needs. */
@Internal
@NullMarked
package dev.lafz.segment.training;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
