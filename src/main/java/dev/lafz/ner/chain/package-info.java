/** The default recognizer. */
@Internal
@NullMarked
package dev.lafz.ner.chain;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
