package dev.lafz.pos.tags;

import java.util.Set;

/** A look-up key with the coarse tags that a word list gives it, out of any context. */
public record WordHint(String key, Set<String> coarse) {}
