/** The input formats: a file for each, and one line in {@link InputFormat}. Needs no UIMA. */
@Internal
@NullMarked
package dev.lafz.format.read;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
