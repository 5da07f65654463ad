/** The segmenters of Durrani, UNLT, Zia and Mukund. */
@Internal
@NullMarked
package dev.lafz.segment.published;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
