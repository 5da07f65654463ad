package dev.lafz.segment;

/**
 * A token.
 *
 * @param begin the offset of its first character in the original text
 * @param end the offset after its last
 * @param form its normalized spelling, with ZWNJ at each joint
 */
public record Word(int begin, int end, String form) {}
