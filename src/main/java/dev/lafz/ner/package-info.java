/**
 * Finds the names of persons, places and organizations. Start at {@link
 * dev.lafz.ner.EntityRecognizer}.
 */
@NullMarked
package dev.lafz.ner;

import org.jspecify.annotations.NullMarked;
