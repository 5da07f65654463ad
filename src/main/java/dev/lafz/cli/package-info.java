/** The {@code lafz} command. Its flags and output formats are promised; its classes are not. */
@Internal
@NullMarked
package dev.lafz.cli;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
