/**
 * Finds sentences, with or without marks at their ends. Start at {@link
 * dev.lafz.sentence.SentenceSplitter}.
 */
@NullMarked
package dev.lafz.sentence;

import org.jspecify.annotations.NullMarked;
