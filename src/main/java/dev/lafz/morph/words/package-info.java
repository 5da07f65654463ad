/** What the lemmatizer and the feature tagger share. */
@Internal
@NullMarked
package dev.lafz.morph.words;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
