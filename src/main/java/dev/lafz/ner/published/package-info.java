/** Mukund and Srihari's recognizers. */
@Internal
@NullMarked
package dev.lafz.ner.published;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
