/** What every tagger works on: tagsets and tagged sentences. */
@Internal
@NullMarked
package dev.lafz.pos.tags;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
