/** Names the arcs of a finished tree, and restores those that cross others. */
@Internal
@NullMarked
package dev.lafz.parse.label;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
