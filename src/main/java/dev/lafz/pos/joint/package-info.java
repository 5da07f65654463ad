/** The default tagger, which learns fine and coarse tags together. */
@Internal
@NullMarked
package dev.lafz.pos.joint;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
