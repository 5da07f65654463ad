package dev.lafz.morph.lemmas;

import dev.lafz.learn.LinearModel;
import dev.lafz.learn.hashed.RecordTable;
import dev.lafz.lexicon.KeyList;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.morph.words.Category;
import dev.lafz.morph.words.Memo;
import dev.lafz.text.CharClass;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds lemmas. A word that the corpus had in its category takes its usual lemma there, unless its
 * {@link Context} says otherwise; for any other, a classifier ranks the {@link Guesser}'s ideas.
 */
public final class LemmaModel {
  /** Added to a reading's category if the context can change its lemma. */
  static final int CONTEXTUAL = 0x100;

  /** What becomes of a word in a category. */
  private record Reading(Treatment treatment, String lemma) {}

  private enum Treatment {
    LEMMA,
    ASK_CONTEXT,
    /** Keys have a zero for every digit. */
    RESTORE_DIGITS,
    /** Whatever is not Urdu is its own lemma. */
    AS_TYPED
  }

  private final List<Edit> edits;
  private final int[][] regular;
  private final RecordTable words;
  private final RecordTable contexts;
  private final LinearModel ranker;
  private final Guesser guesser;
  private final Memo<Reading> readings = new Memo<>(this::reading);

  LemmaModel(
      List<Edit> edits,
      int[][] regular,
      RecordTable words,
      RecordTable contexts,
      LinearModel ranker) {
    this.edits = edits;
    this.regular = regular;
    this.words = words;
    this.contexts = contexts;
    this.ranker = ranker;
    guesser = new Guesser(edits, regular, words);
  }

  public static LemmaModel read(ModelInput in) {
    List<Edit> edits = new ArrayList<>();
    for (int i = in.readCount(); i > 0; i--) {
      edits.add(new Edit(in.readString(), in.readString()));
    }
    int[][] regular = new int[Category.ALL.size()][];
    for (int category = 0; category < regular.length; category++) {
      regular[category] = in.readInts(in.readCount(), edits.size());
    }
    RecordTable words = RecordTable.read(in);
    for (int record : words.records()) {
      checkWord(words, record, edits.size());
    }
    RecordTable contexts = RecordTable.read(in);
    for (int record : contexts.records()) {
      ModelInput.check(
          contexts.length(record) == 1 && (contexts.value(record) & 0xFFFF) < edits.size(),
          "a context is malformed");
    }
    return new LemmaModel(edits, regular, words, contexts, LinearModel.read(in, 2));
  }

  private static void checkWord(RecordTable words, int record, int edits) {
    int length = words.length(record);
    boolean sound = length >= Guesser.READINGS && (length - Guesser.READINGS) % 2 == 0;
    for (int at = record + Guesser.READINGS; sound && at < record + length; at += 2) {
      sound =
          (words.value(at) & Byte.MAX_VALUE) < Category.ALL.size()
              && (words.value(at + 1) & 0xFFFF) < edits;
    }
    ModelInput.check(sound, "a word is malformed");
  }

  public void write(ModelOutput out) {
    out.writeInt(edits.size());
    for (Edit edit : edits) {
      out.writeString(edit.cut());
      out.writeString(edit.added());
    }
    for (int[] ofCategory : regular) {
      out.writeInt(ofCategory.length);
      out.writeInts(ofCategory);
    }
    words.write(out);
    contexts.write(out);
    ranker.write(out);
  }

  /** Returns the lemmas of a sentence's words, given as they were typed and as keys. */
  public String[] lemmas(List<String> typed, KeyList keys, Category[] categories) {
    String[] lemmas = new String[categories.length];
    for (int i = 0; i < lemmas.length; i++) {
      Reading reading = readings.get(keys, i, categories[i]);
      lemmas[i] =
          switch (reading.treatment()) {
            case LEMMA -> reading.lemma();
            case ASK_CONTEXT -> inContext(keys, categories, i, reading.lemma());
            case RESTORE_DIGITS -> withDigits(reading.lemma(), typed.get(i));
            case AS_TYPED -> typed.get(i);
          };
    }
    return lemmas;
  }

  private String inContext(KeyList keys, Category[] categories, int word, String usual) {
    for (int clue = Context.ALL.length - 1; clue >= 0; clue--) {
      int record = contexts.find(Context.ALL[clue].key(keys, categories, word));
      if (record != RecordTable.ABSENT) {
        return edits.get(contexts.value(record) & 0xFFFF).added();
      }
    }
    return usual;
  }

  private static String withDigits(String lemma, String typed) {
    StringBuilder restored = new StringBuilder(lemma);
    int at = lemma.indexOf('0');
    for (int i = 0; i < typed.length() && at >= 0; i++) {
      if (CharClass.of(typed.charAt(i)) == CharClass.DIGIT) {
        restored.setCharAt(at, typed.charAt(i));
        at = lemma.indexOf('0', at + 1);
      }
    }
    return restored.toString();
  }

  /** Whether a key can have a lemma other than the word as it was typed. */
  static boolean isUrdu(String key, Category category) {
    if (category == Category.X
        || category == Category.SYM
        || key.startsWith("#")
        || key.startsWith("@")) {
      return false;
    }
    for (int i = 0; i < key.length(); i++) {
      if (Script.letterCode(key.charAt(i)) != 0) {
        return true;
      }
    }
    return false;
  }

  private Reading reading(String key, Category category) {
    if (!isUrdu(key, category)) {
      boolean isMark = key.length() == 1 && "۔،؟".contains(key);
      return new Reading(isMark ? Treatment.LEMMA : Treatment.AS_TYPED, key);
    }
    Treatment plain = key.indexOf('0') < 0 ? Treatment.LEMMA : Treatment.RESTORE_DIGITS;
    int record = guesser.find(key);
    for (int at = record + Guesser.READINGS; at < guesser.end(record); at += 2) {
      if (guesser.categoryAt(at) == category || category == Category.NONE) {
        return new Reading(
            (words.value(at) & CONTEXTUAL) == 0 ? plain : Treatment.ASK_CONTEXT,
            edits.get(words.value(at + 1) & 0xFFFF).apply(key));
      }
    }
    return new Reading(plain, guess(key, category));
  }

  private String guess(String key, Category category) {
    List<Edit> candidates = guesser.candidates(key, category);
    String best = key;
    int bestOdds = Integer.MIN_VALUE;
    LinearModel.Scores scores = ranker.newScores();
    for (int i = 0; candidates.size() > 1 && i < candidates.size(); i++) {
      String lemma = candidates.get(i).apply(key);
      guesser.describe(key, category, candidates.get(i), guesser.lemmaOf(lemma), scores.clear());
      if (scores.odds() > bestOdds && !lemma.isEmpty()) {
        bestOdds = scores.odds();
        best = lemma;
      }
    }
    return best;
  }
}
