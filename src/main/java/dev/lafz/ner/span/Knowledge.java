package dev.lafz.ner.span;

import dev.lafz.learn.Features;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.NameLists;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What raw text and name lists say of words and phrases, before any label is read. */
final class Knowledge {
  // Feature templates.
  private static final int CLUSTER = 1;
  private static final int FREQUENCY = 2;
  private static final int LISTED = 3;
  private static final int LETTER_NAME = 4;

  private static final int GRAINS = 4;

  private final NameLists lists;
  private final Usage usage;
  private final WordClasses classes = Lexicon.shipped().classes();
  private final float[][] vectors;
  private final Map<String, Long> listed = new HashMap<>();
  private final Map<Integer, Integer> phrases = new HashMap<>();

  Knowledge(List<EntitySentence> labelled, List<List<String>> unlabelled, NameLists lists) {
    this.lists = lists;
    for (int list = 0; list < lists.lists().size(); list++) {
      for (String name : lists.lists().get(list)) {
        List<String> keys = NameLists.keys(name);
        list(keys, list);
        if (keys.size() == 2) {
          list(List.of(String.join("", keys)), list);
        }
      }
    }
    Set<String> more = new HashSet<>(listed.keySet());
    List<List<String>> text = new ArrayList<>(unlabelled);
    for (EntitySentence sentence : labelled) {
      more.addAll(sentence.words());
      text.add(sentence.words());
    }
    usage = new Usage(Lexicon.shipped().statistics(), text, more);
    vectors = NeighbourVectors.of(usage, classes);
    for (long pair : usage.pairs()) {
      if (usage.collocation(pair) > 0) {
        flag(
            Phrases.bond(print(Usage.left(pair)), print(Usage.right(pair))),
            usage.collocation(pair));
      }
    }
  }

  private void list(List<String> keys, int list) {
    int phrase = Phrases.EMPTY;
    for (int i = 0; i < keys.size(); i++) {
      boolean last = i + 1 == keys.size();
      int place = Phrases.place(i == 0, last);
      listed.merge(keys.get(i), 1L << (Phrases.PLACES * list + place), (a, b) -> a | b);
      long print = Fingerprint.of(keys.get(i));
      phrase = Phrases.extend(phrase, print);
      if (!last) {
        flag(Phrases.bond(print, Fingerprint.of(keys.get(i + 1))), Phrases.INSIDE_LISTED);
      }
    }
    // A single word's vector already says which lists hold it.
    if (keys.size() > 1) {
      flag(phrase, 1 << list);
    }
  }

  private void flag(int hash, int flags) {
    phrases.merge(hash, flags, (a, b) -> a | b);
  }

  private long print(int id) {
    return Fingerprint.of(words().word(id));
  }

  Vocabulary words() {
    return usage.words();
  }

  NameLists lists() {
    return lists;
  }

  /** Whether a word is in the built-in lists, which unlike others hold no run-together words. */
  boolean isListedByUs(int id) {
    long own = (1L << (Phrases.PLACES * NameLists.KINDS.size())) - 1;
    return (listed.getOrDefault(words().word(id), 0L) & own) != 0;
  }

  int count(int id) {
    return usage.countOf(id);
  }

  float[] neighbours(int id) {
    return vectors[id];
  }

  /** Returns a copy of the flags of listed names and of collocations, to add to. */
  Map<Integer, Integer> phrases() {
    return new HashMap<>(phrases);
  }

  void describeUse(int id, Features out) {
    String key = words().word(id);
    int row = classes.words().id(key);
    for (int grain = 0; grain < GRAINS && count(id) > 2; grain++) {
      out.add(CLUSTER, grain, classes.cluster(row, grain));
    }
    out.add(FREQUENCY, WordClasses.magnitude(count(id)));
    if (Script.isLetterName(key)) {
      out.add(LETTER_NAME, 1);
    }
  }

  void describeListing(int id, Features out) {
    for (long rest = listed.getOrDefault(words().word(id), 0L); rest != 0; rest &= rest - 1) {
      out.add(LISTED, Long.numberOfTrailingZeros(rest));
    }
  }
}
