/** The weights behind each of the parser's decisions, and how they are learnt. */
@Internal
@NullMarked
package dev.lafz.parse.linear;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
