package dev.lafz.segment.training;

import dev.lafz.learn.CrfTrainer;
import dev.lafz.learn.Example;
import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The examples for one yes-or-no classifier. Those from a source with conventions of its own also
 * get a private copy of each feature, which absorbs what is peculiar to it and is then dropped.
 */
final class Lessons {
  private static final int PRIVATE_COPY = 100;

  private final List<Example> examples = new ArrayList<>();
  private final Set<Integer> copies = new HashSet<>();

  void add(int[] features, boolean yes, float weight, boolean otherConventions) {
    int[] all = Arrays.copyOf(features, features.length * (otherConventions ? 2 : 1));
    for (int i = features.length; i < all.length; i++) {
      all[i] = Features.key(PRIVATE_COPY, all[i - features.length]);
      copies.add(all[i]);
    }
    examples.add(Example.of(all, yes, weight));
  }

  LinearModel train(CrfTrainer.Settings settings, Progress progress) {
    return CrfTrainer.train(examples, 2, settings, progress)
        .keeping(feature -> !copies.contains(feature));
  }
}
