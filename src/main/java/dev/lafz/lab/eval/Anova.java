package dev.lafz.lab.eval;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** Two-way analysis of variance with the same number of replicates in each cell. */
record Anova(Effect rows, Effect columns, Effect interaction, Effect residual) {
  /** A source of variation. */
  record Effect(double sumOfSquares, int degreesOfFreedom) {
    double meanSquare() {
      return sumOfSquares / degreesOfFreedom;
    }
  }

  /** Analyses values indexed by row, column and replicate; each needs two or more. */
  static Anova of(double[][][] values) {
    int rowCount = values.length;
    int columnCount = values[0].length;
    int replicates = values[0][0].length;
    double[][] cells =
        Arrays.stream(values)
            .map(row -> Arrays.stream(row).mapToDouble(StatUtils::mean).toArray())
            .toArray(double[][]::new);
    double[] rowMeans = Arrays.stream(cells).mapToDouble(StatUtils::mean).toArray();
    double[] columnMeans =
        IntStream.range(0, columnCount)
            .mapToDouble(c -> Arrays.stream(cells).mapToDouble(row -> row[c]).sum() / rowCount)
            .toArray();
    double byRow = columnCount * replicates * scatter(rowMeans);
    double byColumn = rowCount * replicates * scatter(columnMeans);
    double byCell =
        replicates * scatter(Arrays.stream(cells).flatMapToDouble(Arrays::stream).toArray());
    double withinCells =
        Arrays.stream(values).flatMap(Arrays::stream).mapToDouble(Anova::scatter).sum();
    return new Anova(
        new Effect(byRow, rowCount - 1),
        new Effect(byColumn, columnCount - 1),
        new Effect(Math.max(0, byCell - byRow - byColumn), (rowCount - 1) * (columnCount - 1)),
        new Effect(withinCells, rowCount * columnCount * (replicates - 1)));
  }

  private static double scatter(double[] values) {
    return StatUtils.populationVariance(values) * values.length;
  }

  double f(Effect effect) {
    return effect.meanSquare() / residual.meanSquare();
  }

  double p(Effect effect) {
    double f = f(effect);
    return Double.isNaN(f)
        ? 1
        : Double.isInfinite(f)
            ? 0
            : 1
                - new FDistribution(effect.degreesOfFreedom(), residual.degreesOfFreedom())
                    .cumulativeProbability(f);
  }
}
