/**
 * Times Lafz beside OpenNLP, MaltParser and its last release. Run it with {@code bin/benchmark}.
 */
@Internal
@NullMarked
package dev.lafz.benchmark;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
