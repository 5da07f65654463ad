package dev.lafz.parse;

/**
 * A word's place in the tree of its sentence.
 *
 * @param head the number of the word that it depends on, counted from 1; 0 for the root
 * @param relation how it depends on that word; for the shipped model, a UD v2 relation
 */
public record Arc(int head, String relation) {}
