package dev.lafz.segment.published;

import com.ibm.icu.lang.UCharacter;
import dev.lafz.learn.CrfTrainer;
import dev.lafz.learn.Example;
import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.learn.Viterbi;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Piece;
import dev.lafz.segment.piece.WordModel;
import dev.lafz.text.IntList;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Zia, Raza and Athar (2018): with all spaces removed, a CRF labels each character as inside a
 * word, beginning a word or beginning a sub-word.
 */
public record ZiaCrf(LinearModel model, FeatureSet features) implements WordModel {
  /** The rows of the paper's table 4: each set has the features of those before it. */
  public enum FeatureSet {
    CURRENT_CHARACTER,
    WINDOW_OF_1,
    WINDOW_OF_2,
    WINDOW_OF_3,
    IS_DIGIT,
    IS_JOINER,
    UNICODE_CLASS,
    DIRECTION;

    /** The paper's final model. */
    public static final FeatureSet ALL = DIRECTION;

    private int reach() {
      return Math.min(ordinal(), WINDOW_OF_3.ordinal());
    }

    private boolean has(FeatureSet last) {
      return compareTo(last) >= 0;
    }
  }

  // The feature templates. Stored models depend on their numbers.
  private static final int NGRAM = 1;
  private static final int DIGIT = 2;
  private static final int JOINER = 3;
  private static final int CLASS = 4;
  private static final int DIRECTION = 5;

  private static final int LABELS = 3;
  private static final int EPOCHS = 40;
  private static final double PENALTY = 0.01;

  /** Trains the paper's final model on sentences whose words have ZWNJ at their joints. */
  public static ZiaCrf train(List<List<String>> sentences, Progress progress) {
    return train(sentences, FeatureSet.ALL, EPOCHS, progress);
  }

  public static ZiaCrf train(
      List<List<String>> sentences, FeatureSet set, int epochs, Progress progress) {
    List<Example> examples = new ArrayList<>();
    for (List<String> sentence : sentences) {
      String text = unspaced(sentence);
      int[][] features = new int[text.length()][];
      Arrays.setAll(features, i -> Features.collect(out -> describe(text, i, set, out)));
      examples.add(Example.of(features, labels(sentence), 1));
    }
    CrfTrainer.Settings elasticNet = new CrfTrainer.Settings(epochs, PENALTY, PENALTY, 0, 2);
    return new ZiaCrf(CrfTrainer.train(examples, LABELS, elasticNet, progress), set);
  }

  /** Returns a sentence as the CRF sees it. */
  public static String unspaced(List<String> sentence) {
    return String.join("", sentence).replace(String.valueOf(Script.ZWNJ), "");
  }

  /** Returns the right label of each character of the {@link #unspaced} sentence. */
  public static int[] labels(List<String> sentence) {
    IntList labels = new IntList();
    for (String word : sentence) {
      int label = LetterRun.BOUNDARY;
      for (int i = 0; i < word.length(); i++) {
        char c = word.charAt(i);
        if (c != Script.ZWNJ) {
          labels.add(label);
        }
        label = c == Script.ZWNJ ? LetterRun.JOINT : LetterRun.INSIDE;
      }
    }
    return labels.toArray();
  }

  public static ZiaCrf read(ModelInput in) {
    return new ZiaCrf(LinearModel.read(in, LABELS), FeatureSet.ALL);
  }

  @Override
  public void write(ModelOutput out) {
    model.write(out);
  }

  @Override
  public List<Piece> segment(String text, List<Piece> chunks) {
    return LetterRun.recutAll(
        text, chunks, Vocabulary.UNKNOWN, gap -> false, run -> label(run.letters));
  }

  /** Labels each character of a text without spaces. */
  public int[] label(String text) {
    Viterbi viterbi = new Viterbi(model, text.length());
    LinearModel.Scores scores = model.newScores();
    for (int i = 0; i < text.length(); i++) {
      describe(text, i, features, scores.clear());
      viterbi.offerAll(scores);
      viterbi.advance();
    }
    return viterbi.finish();
  }

  private static void describe(String text, int index, FeatureSet set, Features out) {
    for (int from = -set.reach(); from <= 0; from++) {
      int hash = from;
      for (int to = from; to <= set.reach(); to++) {
        int at = index + to;
        hash = hash * 8191 + (at < 0 || at >= text.length() ? ' ' : text.charAt(at));
        if (to >= -1) {
          out.add(NGRAM, hash, to - from);
        }
      }
    }
    char c = text.charAt(index);
    if (set.has(FeatureSet.IS_DIGIT)) {
      out.add(DIGIT, UCharacter.isDigit(c) ? 1 : 0);
    }
    if (set.has(FeatureSet.IS_JOINER)) {
      out.add(JOINER, Script.joinsNext(c) ? 1 : 0);
    }
    if (set.has(FeatureSet.UNICODE_CLASS)) {
      out.add(CLASS, UCharacter.getType(c));
    }
    if (set.has(FeatureSet.DIRECTION)) {
      out.add(DIRECTION, UCharacter.getDirection(c));
    }
  }
}
