package dev.lafz.ner.span;

import dev.lafz.lexicon.Vocabulary;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.Script;
import java.util.BitSet;
import java.util.List;

/** Takes a postposition off a name where the tokens keep the writer's spacing, as in کشمیرمیں. */
final class Postpositions {
  private static final List<String> URDU =
      List.of("میں", "کے", "کی", "کا", "کو", "نے", "سے", "پر", "اور", "تک");

  private static final int SHORTEST_STEM = 3;

  /** A stem must be this many times as common as the whole. */
  private static final int LEAD = 6;

  private final Vocabulary words;
  private final List<String> endings;
  private final long[] prints;
  // The words common enough to be the stem of a new word, and the known words that have a stem.
  private final BitSet stems;
  private final BitSet runTogether;

  private Postpositions(Vocabulary words, List<String> endings, BitSet stems, BitSet runTogether) {
    this.words = words;
    this.endings = endings;
    this.stems = stems;
    this.runTogether = runTogether;
    prints = new long[endings.size()];
    for (int i = 0; i < prints.length; i++) {
      prints[i] = Fingerprint.of(endings.get(i));
    }
  }

  static Postpositions of(Knowledge knowledge) {
    Vocabulary words = knowledge.words();
    Postpositions found = new Postpositions(words, URDU, new BitSet(), new BitSet());
    for (int id = 0; id < words.size(); id++) {
      found.stems.set(id, knowledge.count(id) >= LEAD);
      String word = words.word(id);
      int stem = words.id(word, 0, found.endingAt(word));
      found.runTogether.set(
          id,
          stem >= 0
              && !knowledge.isListedByUs(id)
              && knowledge.count(stem) >= LEAD * Math.max(1, knowledge.count(id)));
    }
    return found;
  }

  static Postpositions read(ModelInput in, Vocabulary words) {
    return new Postpositions(
        words,
        in.readStrings(),
        BitSet.valueOf(in.readLongBlock()),
        BitSet.valueOf(in.readLongBlock()));
  }

  void write(ModelOutput out) {
    out.writeStrings(endings);
    out.writeBlock(stems.toLongArray());
    out.writeBlock(runTogether.toLongArray());
  }

  /** Whether {@link #cut} is worth asking about the word with this fingerprint. */
  boolean mayCut(long word) {
    if (!Fingerprint.isWord(word) || Fingerprint.length(word) <= SHORTEST_STEM + 1) {
      return false;
    }
    for (long ending : prints) {
      if (Fingerprint.endsWith(word, ending)) {
        int id = words.id(word);
        return id < 0 || runTogether.get(id);
      }
    }
    return false;
  }

  /** Returns where a key's postposition begins, or 0. */
  int cut(String key) {
    int cut = endingAt(key);
    int stem = cut == 0 ? Vocabulary.UNKNOWN : words.id(key, 0, cut);
    int whole = stem < 0 ? Vocabulary.UNKNOWN : words.id(key);
    return stem >= 0 && (whole < 0 ? stems.get(stem) : runTogether.get(whole)) ? cut : 0;
  }

  private int endingAt(String key) {
    for (String ending : endings) {
      int cut = key.length() - ending.length();
      if (cut >= SHORTEST_STEM && key.endsWith(ending) && !Script.joinsNext(key.charAt(cut - 1))) {
        return cut;
      }
    }
    return 0;
  }
}
