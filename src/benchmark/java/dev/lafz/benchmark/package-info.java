/** Times Lafz beside OpenNLP, and on hostile input. Run it with {@code bin/benchmark}. */
@Internal
@NullMarked
package dev.lafz.benchmark;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
