/** The commands that train and measure models. */
@Internal
@NullMarked
package dev.lafz.cli.lab;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
