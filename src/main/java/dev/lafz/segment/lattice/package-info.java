/** The dictionary, and the ways to read a run of letters as its words. */
@Internal
@NullMarked
package dev.lafz.segment.lattice;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
