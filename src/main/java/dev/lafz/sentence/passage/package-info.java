/** What every splitter works on. */
@Internal
@NullMarked
package dev.lafz.sentence.passage;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
