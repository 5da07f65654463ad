/** The default splitter. */
@Internal
@NullMarked
package dev.lafz.sentence.ends;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
