/** What every segmenter works on: the pieces of a sentence and the gaps between them. */
@Internal
@NullMarked
package dev.lafz.segment.piece;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
