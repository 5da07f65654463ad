package dev.lafz.morph.features;

import dev.lafz.learn.Progress;
import dev.lafz.learn.hashed.Chain;
import dev.lafz.learn.hashed.HashedCrfTrainer;
import dev.lafz.learn.hashed.Labels;
import dev.lafz.learn.hashed.RecordTable;
import dev.lafz.learn.hashed.Templates;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.morph.words.Analysis;
import dev.lafz.morph.words.Category;
import dev.lafz.morph.words.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Learns a {@link FeatureModel} from a corpus, with the agreement in the shipped lexicon. */
public final class FeatureTrainer {
  private static final HashedCrfTrainer.Settings SETTINGS =
      new HashedCrfTrainer.Settings(16, 0.05, 0.2, 0.2, 20);
  private static final float LISTED_WEIGHT = 1.5f;

  private static final Templates CONTEXT =
      Templates.of(
          View.class,
          """
          tag+0 word-1, tag+0 word+1, tag+0 word+2, tag+0 word-2
          tag+0 tag+1 tag+2, tag-1 tag+0 tag+1, tag+0 ending+1, tag+0 ending-1
          word+0 word+1, word-1 word+0, word+0 tag+1, ending+0 word+1, ending+0 word-1
          tag+0 tag+1 closer+0, tag+0 tag+1 last_closer+0, word+0 last_closer+0
          word+0 head_ending+0, word+0 head_agreement+0, tag+0 head_ending+0 last_closer+0
          tag+0 opener+0, ending+0 opener+0 last_closer+0
          tag+0 last_closer+0 verb+0, tag+0 last_closer+0 auxiliary+0, word+0 auxiliary+0
          ending+0 last_closer+0 auxiliary+0, ending+0 tag+1 last_closer+0
          ending+0 subject+0, tag+0 subject+0
          tag+0 run_start+0, tag+0 tag+1 after_closer+0, tag+0 closer+0 after_closer+0
          ending+0 last_agreement+0, word+0 head_ending+0 head_agreement+0
          """);

  /** The features that one word passes on to the next. */
  private static final List<String> AGREEING = List.of("Case", "Gender", "Number", "Person");

  private static final String NO_FEATURES = "_";

  private record Label(Category category, String features) {
    List<String> parts() {
      return List.of(features.split("\\|", -1));
    }

    List<String> faces() {
      List<String> faces = new ArrayList<>();
      for (String name : AGREEING) {
        String value =
            parts().stream().filter(part -> part.startsWith(name + "=")).findFirst().orElse(name);
        faces.add(value);
        faces.add(category + " " + value);
      }
      faces.add(category + " " + features);
      return faces;
    }
  }

  private final List<Label> labels = new ArrayList<>();
  private final Map<Label, int[]> numbers = new HashMap<>();
  private final int[][] labelsOfCategories = new int[Category.ALL.size()][];
  private final RecordTable agreement;
  private final Map<Analysis, Profile> profiles = new HashMap<>();

  private FeatureTrainer(List<List<Analysis>> corpus) {
    Tally<Category, String> seen = new Tally<>();
    corpus.forEach(sentence -> sentence.forEach(word -> seen.add(word.category(), word.value())));
    for (Category category : Category.ALL) {
      int begin = labels.size();
      for (String features :
          seen.total(category) == 0 ? List.of(NO_FEATURES) : seen.values(category)) {
        numbers.put(new Label(category, features), new int[] {labels.size()});
        labels.add(new Label(category, features));
      }
      labelsOfCategories[category.ordinal()] = IntStream.range(begin, labels.size()).toArray();
    }
    agreement = Agreement.learn(corpus, Lexicon.shipped());
  }

  /**
   * Trains on sentences whose values are features in UD's notation, and on listed words with one
   * feature each.
   */
  public static FeatureModel train(
      List<List<Analysis>> corpus, List<Analysis> listed, Progress progress) {
    FeatureTrainer trainer = new FeatureTrainer(corpus);
    HashedCrfTrainer trained =
        HashedCrfTrainer.train(
            Stream.concat(
                    corpus.stream().map(trainer::chain), listed.stream().flatMap(trainer::alone))
                .toList(),
            CONTEXT,
            Labels.of(trainer.labels, Label::parts, Label::faces),
            SETTINGS,
            progress);
    return new FeatureModel(
        trainer.labels.stream().map(Label::features).toList(),
        trainer.labelsOfCategories,
        trainer.agreement,
        trained.model());
  }

  private Stream<Chain> alone(Analysis word) {
    int[] candidates = labelsOfCategories[word.category().ordinal()];
    int[] right =
        Arrays.stream(candidates)
            .filter(label -> labels.get(label).parts().contains(word.value()))
            .toArray();
    int[] features = Profile.of(word.key(), word.category(), agreement).features();
    return right.length == 0
        ? Stream.of()
        : Stream.of(
            Chain.alone(new Chain.Link(features, new int[0], candidates, right), LISTED_WEIGHT));
  }

  private Chain chain(List<Analysis> sentence) {
    int[] views = Templates.newViews(sentence.size(), View.COUNT);
    List<Chain.Link> links = new ArrayList<>();
    for (Analysis word : sentence) {
      Profile profile =
          profiles.computeIfAbsent(
              word, first -> Profile.of(word.key(), word.category(), agreement));
      System.arraycopy(
          profile.views(), 0, views, Templates.row(links.size(), View.COUNT), View.OWN);
      int[] candidates = labelsOfCategories[word.category().ordinal()];
      links.add(
          new Chain.Link(
              profile.features(),
              new int[0],
              candidates,
              numbers.getOrDefault(new Label(word.category(), word.value()), candidates)));
    }
    View.link(views, sentence.stream().map(Analysis::category).toArray(Category[]::new));
    return new Chain(views, links, 1);
  }
}
