/** Reads files as people save them, and writes files whole or not at all. */
@Internal
@NullMarked
package dev.lafz.io;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
