package dev.lafz.ner.span;

import dev.lafz.learn.Features;
import dev.lafz.ner.Entity;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How often each word, phrase and pair of words was labelled as what. A sentence is trained with a
 * tally that leaves out its own fold, so the network learns how far a tally holds for new text.
 */
final class Tally {
  // A verdict is a type, one of these shares of the phrase's uses, and whether it was seen again.
  private static final int SHARES = 4;
  private static final int SIZES = 2;

  private final List<String> types;
  // The last count of each is of all its uses.
  private final int[] @Nullable [] words;
  private final Map<Integer, int[]> phrases = new HashMap<>();
  private final Map<Integer, Integer> bonds = new HashMap<>();

  Tally(List<Lesson> lessons, List<String> types, int vocabulary) {
    words = new int[vocabulary][];
    this.types = types;
    Set<Integer> prefixes = new HashSet<>();
    for (Lesson lesson : lessons) {
      for (Entity name : lesson.names()) {
        count(lesson, name, prefixes);
      }
    }
    for (Lesson lesson : lessons) {
      for (int from = 0; from < lesson.ids().length; from++) {
        countUses(lesson, from, prefixes);
      }
    }
  }

  /** Counts a use of a word, and of each name that begins with it, labelled here or not. */
  private void countUses(Lesson lesson, int from, Set<Integer> prefixes) {
    countsOfWord(lesson.ids()[from])[Phrases.PLACES * types.size()]++;
    int phrase = Phrases.EMPTY;
    for (int i = from;
        i < lesson.prints().length && (i == from || prefixes.contains(phrase));
        i++) {
      phrase = Phrases.extend(phrase, lesson.prints()[i]);
      int[] counts = phrases.get(phrase);
      if (counts != null) {
        counts[types.size()]++;
      }
    }
  }

  private void count(Lesson lesson, Entity name, Set<Integer> prefixes) {
    int type = types.indexOf(name.type());
    int phrase = Phrases.EMPTY;
    for (int i = name.from(); i < name.to(); i++) {
      boolean last = i + 1 == name.to();
      int place = Phrases.place(i == name.from(), last);
      countsOfWord(lesson.ids()[i])[Phrases.PLACES * type + place]++;
      phrase = Phrases.extend(phrase, lesson.prints()[i]);
      prefixes.add(phrase);
      if (!last) {
        bonds.merge(Phrases.bond(lesson.prints()[i], lesson.prints()[i + 1]), 1, Integer::sum);
      }
    }
    phrases.computeIfAbsent(phrase, key -> new int[types.size() + 1])[type]++;
  }

  /** Returns counts to add to; those of a word outside the vocabulary are thrown away. */
  private int[] countsOfWord(int id) {
    int[] counts = id < 0 ? null : words[id];
    if (counts == null) {
      counts = new int[Phrases.PLACES * types.size() + 1];
      if (id >= 0) {
        words[id] = counts;
      }
    }
    return counts;
  }

  /** Adds features that say how much of a word's use is at each place in each type of name. */
  void describe(int id, int template, Features out) {
    int[] counts = words[id];
    if (counts == null) {
      return;
    }
    int all = counts[counts.length - 1];
    int size = all == 1 ? 0 : all < 5 ? 1 : 2;
    int outside = all;
    for (int i = 0; i < counts.length - 1; i++) {
      outside -= counts[i];
      if (counts[i] * 50 > all) {
        out.add(template, i, share(counts[i], all), size);
      }
    }
    out.add(template, -1, outside == 0 ? -1 : outside == all ? -2 : share(outside, all), size);
  }

  private static int share(int part, int all) {
    return part * 10 < all ? 0 : part * 3 < all ? 1 : part * 4 < all * 3 ? 2 : 3;
  }

  /** Gives each phrase its verdict at {@code source}, and each pair inside a name {@code bond}. */
  void flag(Map<Integer, Integer> flags, int source, int bond, int leastCount) {
    phrases.forEach(
        (phrase, counts) -> {
          int type = 0;
          for (int i = 1; i < types.size(); i++) {
            type = counts[i] > counts[type] ? i : type;
          }
          int share = share(counts[type], counts[types.size()]);
          int verdict = (type * SHARES + share) * SIZES + (counts[type] > leastCount ? 1 : 0);
          if (counts[type] >= leastCount) {
            flags.merge(phrase, (1 + verdict % (Phrases.VERDICTS - 1)) << source, (a, b) -> a | b);
          }
        });
    bonds.forEach(
        (pair, count) -> {
          if (count >= leastCount) {
            flags.merge(pair, bond, (a, b) -> a | b);
          }
        });
  }
}
