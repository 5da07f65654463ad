/** How each shipped model is made from the public data. No recipe reads a test part. */
@Internal
@NullMarked
package dev.lafz.lab.recipe;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
