/** UNLT's splitters. */
@Internal
@NullMarked
package dev.lafz.sentence.published;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
