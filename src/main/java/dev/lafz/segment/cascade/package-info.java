/** The default segmenter: it cuts morphemes, then joins them. */
@Internal
@NullMarked
package dev.lafz.segment.cascade;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
