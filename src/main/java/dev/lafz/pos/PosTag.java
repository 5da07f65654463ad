package dev.lafz.pos;

/**
 * A word's part of speech.
 *
 * @param fine the tag in the model's own tagset, which for the shipped models is CLE's
 * @param coarse the Universal Dependencies v2 tag
 */
public record PosTag(String fine, String coarse) {}
