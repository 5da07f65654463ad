/**
 * Lemmas and morphological features. Start with {@link dev.lafz.morph.Lemmatizer} and {@link
 * dev.lafz.morph.MorphTagger}.
 */
@NullMarked
package dev.lafz.morph;

import org.jspecify.annotations.NullMarked;
