/** The default tagger, and the plain CRF that it extends. */
@Internal
@NullMarked
package dev.lafz.pos.chain;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
