/** Reads CoNLL-U, and holds what its reader and writer share. */
@Internal
@NullMarked
package dev.lafz.format.conllu;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
