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
public record ZiaCrf(LinearModel model) implements WordModel {
  private static final int LABELS = 3;
  private static final int REACH = 3;
  private static final CrfTrainer.Settings ELASTIC_NET =
      new CrfTrainer.Settings(40, 0.01, 0.01, 0, 2);

  public static ZiaCrf train(List<List<String>> sentences, Progress progress) {
    List<Example> examples = new ArrayList<>();
    for (List<String> sentence : sentences) {
      StringBuilder letters = new StringBuilder();
      IntList labels = new IntList();
      for (String word : sentence) {
        int label = LetterRun.BOUNDARY;
        for (int i = 0; i < word.length(); i++) {
          char c = word.charAt(i);
          if (c != Script.ZWNJ) {
            letters.append(c);
            labels.add(label);
          }
          label = c == Script.ZWNJ ? LetterRun.JOINT : LetterRun.INSIDE;
        }
      }
      String text = letters.toString();
      int[][] features = new int[text.length()][];
      Arrays.setAll(features, i -> Features.collect(out -> addFeatures(text, i, out)));
      examples.add(Example.of(features, labels.toArray(), 1));
    }
    return new ZiaCrf(CrfTrainer.train(examples, LABELS, ELASTIC_NET, progress));
  }

  public static ZiaCrf read(ModelInput in) {
    return new ZiaCrf(LinearModel.read(in, LABELS));
  }

  @Override
  public void write(ModelOutput out) {
    model.write(out);
  }

  @Override
  public List<Piece> segment(String text, List<Piece> chunks) {
    return LetterRun.recutAll(text, chunks, Vocabulary.UNKNOWN, gap -> false, this::label);
  }

  private int[] label(LetterRun run) {
    Viterbi viterbi = new Viterbi(model, run.length());
    LinearModel.Scores scores = model.newScores();
    for (int i = 0; i < run.length(); i++) {
      addFeatures(run.letters, i, scores.clear());
      viterbi.offerAll(scores);
      viterbi.advance();
    }
    return viterbi.finish();
  }

  private static void addFeatures(String text, int index, Features out) {
    for (int from = -REACH; from <= REACH; from++) {
      int hash = from;
      for (int to = from; to <= REACH; to++) {
        int at = index + to;
        hash = hash * 8191 + (at < 0 || at >= text.length() ? ' ' : text.charAt(at));
        if (from <= 0 && to >= -1) {
          out.add(1, hash, to - from);
        }
      }
    }
    char c = text.charAt(index);
    out.add(2, UCharacter.isDigit(c) ? 1 : 0);
    out.add(3, Script.joinsNext(c) ? 1 : 0);
    out.add(4, UCharacter.getType(c));
    out.add(5, UCharacter.getDirection(c));
  }
}
