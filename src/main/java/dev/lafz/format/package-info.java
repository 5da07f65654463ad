/** The formats that the command line reads documents from and writes annotations in. */
@Internal
@NullMarked
package dev.lafz.format;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
