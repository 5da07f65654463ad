/**
 * Part-of-speech taggers: the default, and the published HMM, MaxEnt and CRF ones. Start at {@link
 * dev.lafz.pos.PosTagger}.
 */
@NullMarked
package dev.lafz.pos;

import org.jspecify.annotations.NullMarked;
