/**
 * Finds the words of a sentence, where spaces are only evidence, and the parts of complex words.
 * Start at {@link dev.lafz.segment.WordSegmenter}.
 */
@NullMarked
package dev.lafz.segment;

import org.jspecify.annotations.NullMarked;
