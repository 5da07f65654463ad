/** Finds each word's head by a beam search over arc-hybrid moves. */
@Internal
@NullMarked
package dev.lafz.parse.search;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
