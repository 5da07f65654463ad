/** The default recognizer of format 1 files, which can be read but no longer trained. */
@Internal
@NullMarked
package dev.lafz.ner.chain;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
