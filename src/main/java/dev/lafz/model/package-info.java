/** The versioned model file, and the cache that keeps one copy of each model per JVM. */
@Internal
@NullMarked
package dev.lafz.model;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
