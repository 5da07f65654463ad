/** What the parser sees of a sentence, and the templates that make features of it. */
@Internal
@NullMarked
package dev.lafz.parse.sentence;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
