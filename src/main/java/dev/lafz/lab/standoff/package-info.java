/** The treebank in stand-off form: our labels, without the text that they are about. */
@Internal
@NullMarked
package dev.lafz.lab.standoff;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
