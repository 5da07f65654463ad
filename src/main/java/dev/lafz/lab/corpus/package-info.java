/**
 * Readers of gold data: users' corpora in the common formats, and the public corpora with their
 * splits and faults.
 */
@Internal
@NullMarked
package dev.lafz.lab.corpus;

import dev.lafz.Internal;
import org.jspecify.annotations.NullMarked;
