package dev.lafz.pos.tags;

import dev.lafz.lexicon.smoothing.Estimator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A tagging method, parsed from its name. UNLT's names are used where it has one: {@code
 * T-HMM-KN-Suf-MA} is a trigram HMM with Kneser-Ney smoothing, suffixes and morphological analysis.
 */
public record PosMethod(
    String name,
    Family family,
    int order,
    Estimator estimator,
    boolean suffixes,
    boolean restricted) {
  /** The kinds of model. */
  public enum Family {
    DEFAULT,
    CRF,
    BASELINE,
    HMM,
    MAXENT
  }

  private static final List<PosMethod> ALL = enumerate();

  private static List<PosMethod> enumerate() {
    Map<String, Estimator> estimators = new LinkedHashMap<>();
    estimators.put("LI", Estimator.DELETED_INTERPOLATION);
    estimators.put("LaE", Estimator.LAPLACE);
    // UNLT's "Lidstone" adds a half, which is expected likelihood.
    estimators.put("LiE", Estimator.EXPECTED_LIKELIHOOD);
    estimators.put("GT", Estimator.GOOD_TURING);
    estimators.put("KN", Estimator.KNESER_NEY);
    estimators.put("WB", Estimator.WITTEN_BELL);
    estimators.put("Lid", Estimator.LIDSTONE);
    estimators.put("MLE", Estimator.MAXIMUM_LIKELIHOOD);
    List<PosMethod> all =
        new ArrayList<>(
            List.of(
                plain("default", Family.DEFAULT),
                plain("CRF", Family.CRF),
                plain("BL-MFT", Family.BASELINE)));
    all.addAll(plain("MEn", Family.MAXENT).variants());
    for (int order = 3; order >= 2; order--) {
      for (Map.Entry<String, Estimator> estimator : estimators.entrySet()) {
        all.addAll(
            new PosMethod(
                    (order == 3 ? "T" : "B") + "-HMM-" + estimator.getKey(),
                    Family.HMM,
                    order,
                    estimator.getValue(),
                    false,
                    false)
                .variants());
      }
    }
    all.addAll(
        new PosMethod("B-HMM-WBE", Family.HMM, 2, Estimator.WITTEN_BELL_EVEN, false, false)
            .variants());
    return List.copyOf(all);
  }

  private static PosMethod plain(String name, Family family) {
    return new PosMethod(name, family, 0, Estimator.MAXIMUM_LIKELIHOOD, false, false);
  }

  private List<PosMethod> variants() {
    return Stream.of("", "-Suf", "-MA", "-Suf-MA")
        .map(
            ending ->
                new PosMethod(
                    name + ending,
                    family,
                    order,
                    estimator,
                    ending.contains("Suf"),
                    ending.contains("MA")))
        .toList();
  }

  public static List<String> names() {
    return ALL.stream().map(PosMethod::name).toList();
  }

  public static PosMethod of(String name) {
    return ALL.stream()
        .filter(method -> method.name.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown tagger '"
                        + name
                        + "'; choose default, CRF, BL-MFT, MEn, B-HMM-WBE, or T-HMM- or B-HMM- with LI, LaE, LiE, GT, KN, WB, Lid or MLE; the last four kinds also with -Suf, -MA or -Suf-MA"));
  }
}
