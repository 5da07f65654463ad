/** How lemmas are found and learnt. */
@Internal
@NullMarked
package dev.lafz.morph.lemmas;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
