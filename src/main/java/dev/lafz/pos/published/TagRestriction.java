package dev.lafz.pos.published;

import dev.lafz.pos.tags.PosMethod;
import dev.lafz.pos.tags.TagLexicon;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Narrows the tags that a word may take: to those the lexicon has for it, for a rare word also to
 * those of the words with its stem, and for a word with no known stem to the open classes.
 */
final class TagRestriction {
  /** Inflectional endings, longest first. */
  private static final List<String> ENDINGS =
      List.of("یاں یوں ئیں ؤں وں یں ات تا تی تے نا نی نے ا ی ے ہ و".split(" "));

  private static final int SHORTEST_STEM = 3;
  private static final int WELL_KNOWN = 3;

  private final TagLexicon lexicon;
  private final BitSet open = new BitSet();
  private final Map<String, BitSet> tagsOfStem = new HashMap<>();

  TagRestriction(TagLexicon lexicon) {
    this.lexicon = lexicon;
    // A class is open if it has a fair share of the words seen once, whatever the tagset calls it.
    int[] hapaxes = lexicon.tagCounts(word -> lexicon.count(word) == 1);
    int total = Arrays.stream(hapaxes).sum();
    IntStream.range(0, hapaxes.length)
        .filter(tag -> hapaxes[tag] * 200L >= total)
        .forEach(open::set);
    lexicon.forEach(
        (word, tag, count) -> {
          if (open.get(tag)) {
            tagsOfStem
                .computeIfAbsent(stem(lexicon.words().word(word)), unseen -> new BitSet())
                .set(tag);
          }
        });
  }

  static String stem(String key) {
    return ENDINGS.stream()
        .filter(ending -> key.endsWith(ending) && key.length() - ending.length() >= SHORTEST_STEM)
        .findFirst()
        .map(ending -> key.substring(0, key.length() - ending.length()))
        .orElse(key);
  }

  /** Returns the tags that each word may take under a method, in ascending order. */
  static Function<String, int[]> candidates(PosMethod method, TagLexicon lexicon) {
    int[] all = IntStream.range(0, lexicon.tags()).toArray();
    return method.restricted() ? new TagRestriction(lexicon)::allowed : key -> all;
  }

  private int[] allowed(String key) {
    int word = lexicon.words().id(key);
    BitSet allowed = new BitSet();
    IntStream.range(0, lexicon.tags())
        .filter(tag -> lexicon.count(word, tag) > 0)
        .forEach(allowed::set);
    if (lexicon.count(word) < WELL_KNOWN) {
      allowed.or(tagsOfStem.getOrDefault(stem(key), open));
    }
    return (allowed.isEmpty() ? open : allowed).stream().toArray();
  }
}
