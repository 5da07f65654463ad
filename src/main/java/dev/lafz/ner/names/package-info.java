/** What every recognizer works on: labels and lists of names. */
@Internal
@NullMarked
package dev.lafz.ner.names;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
