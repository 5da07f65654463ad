/** Words and their statistics: vocabularies, tries, pair counts, clusters and n-gram estimators. */
@Internal
@NullMarked
package dev.lafz.lexicon;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
