/** Scores, statistical tests and reports. */
@Internal
@NullMarked
package dev.lafz.eval;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
