/** A chain CRF over few candidates, whose weights lie in one hashed table. */
@Internal
@NullMarked
package dev.lafz.learn.hashed;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
