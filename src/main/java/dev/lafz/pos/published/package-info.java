/** The HMM and MaxEnt taggers of Anwar and UNLT, and their baseline. */
@Internal
@NullMarked
package dev.lafz.pos.published;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
