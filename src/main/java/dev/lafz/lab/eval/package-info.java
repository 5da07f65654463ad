/** Scores, statistical tests and reports. */
@Internal
@NullMarked
package dev.lafz.lab.eval;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
