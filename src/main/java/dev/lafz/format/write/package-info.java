/** The output formats, a file for each. */
@Internal
@NullMarked
package dev.lafz.format.write;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
