package dev.lafz.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrainersTest {
  private static final CrfTrainer.Settings UNPENALIZED = new CrfTrainer.Settings(200, 0, 0, 0, 1);

  /** Feature 1 goes with yes three times in four. */
  private static List<Example> threeToOne() {
    return IntStream.range(0, 200).mapToObj(i -> Example.of(new int[] {1}, i % 4 != 0, 1)).toList();
  }

  private static double odds(LinearModel model, int feature) {
    LinearModel.Scores scores = model.newScores();
    scores.add(feature);
    return (double) scores.odds() / LinearModel.UNIT;
  }

  @Test
  void likelihoodTrainersFindTheTrueOdds() {
    assertThat(odds(CrfTrainer.train(threeToOne(), 2, UNPENALIZED, Progress.SILENT), 1))
        .isCloseTo(Math.log(3), within(0.03));
    assertThat(
            odds(
                GisTrainer.train(threeToOne(), 2, 20, Double.POSITIVE_INFINITY, Progress.SILENT),
                1))
        .isCloseTo(Math.log(3), within(0.01));
  }

  @Test
  void theElasticNetShrinksWeights() {
    assertThat(
            odds(
                CrfTrainer.train(
                    threeToOne(), 2, new CrfTrainer.Settings(200, 0, 30, 0, 1), Progress.SILENT),
                1))
        .isBetween(0.3, 0.9);
    assertThat(
            odds(
                CrfTrainer.train(
                    threeToOne(), 2, new CrfTrainer.Settings(200, 200, 0, 0, 1), Progress.SILENT),
                1))
        .isZero();
  }

  @Test
  void theSvmPutsSeparableClassesOnItsMargins() {
    LinearModel model =
        SvmTrainer.train(
            IntStream.range(0, 20)
                .mapToObj(i -> Example.of(new int[] {i % 2}, i % 2 == 1, 1))
                .toList(),
            10,
            Progress.SILENT);

    assertThat(List.of(odds(model, 0), odds(model, 1))).containsExactly(-1.0, 1.0);
  }

  @Test
  void theCrfLearnsTransitionsFromPartlyLabelledSequences() {
    int[][] blank = {{1}, {1}, {1}, {1}};
    int[] any = {0, 1};
    List<Example> examples =
        List.of(
            new Example(blank, new int[][] {{1}, {0}, {1}, any}, 1),
            new Example(blank, new int[][] {any, {0}, {1}, {0}}, 1));
    LinearModel model = CrfTrainer.train(examples, 2, UNPENALIZED, Progress.SILENT);

    Viterbi viterbi = new Viterbi(model, 6);
    for (int i = 0; i < 6; i++) {
      viterbi.offerAll(model.newScores());
      viterbi.advance();
    }
    assertThat(viterbi.finish()).containsExactly(1, 0, 1, 0, 1, 0);
  }
}
