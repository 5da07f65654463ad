package dev.lafz.pos.joint;

import dev.lafz.learn.hashed.Labels;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.tags.CleTagset;
import dev.lafz.pos.tags.TaggedSentence;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The pairs of tags that a tagger may give, and those that each kind of token may have. */
final class LabelSet {
  /** In a large corpus, a pair that is rarer than this is taken for a slip. */
  private static final int WORDS_PER_SLIP = 30_000;

  private final boolean joint;
  private final boolean cle;
  private final List<PosTag> labels;
  private final int[][] ofKinds = new int[Kind.values().length][];
  private final Map<List<Object>, int[]> matches = new HashMap<>();

  /**
   * Collects the labels of keyed sentences. If none has coarse tags, {@code mapping} gives them for
   * a tagset.
   */
  LabelSet(List<TaggedSentence> gold, Function<List<String>, List<String>> mapping) {
    joint = gold.stream().anyMatch(sentence -> !sentence.coarse().isEmpty());
    List<String> tagset =
        gold.stream().flatMap(sentence -> sentence.tags().stream()).distinct().sorted().toList();
    List<String> mapped = mapping.apply(tagset);
    cle = CleTagset.covers(tagset);
    NavigableSet<PosTag> all =
        new TreeSet<>(Comparator.comparing(PosTag::fine).thenComparing(PosTag::coarse));
    all.addAll(attestedPairs(gold));
    if (cle && joint) {
      Arrays.stream(Kind.values()).map(Kind::tag).filter(Objects::nonNull).forEach(all::add);
    }
    for (int i = 0; i < tagset.size(); i++) {
      String fine = tagset.get(i);
      if (all.stream().noneMatch(label -> label.fine().equals(fine))) {
        all.add(new PosTag(fine, mapped.get(i)));
      }
    }
    labels = List.copyOf(all);
    for (Kind kind : Kind.values()) {
      int[] settled = cle ? settledByCle(kind) : settledByCorpus(kind, gold);
      ofKinds[kind.ordinal()] = settled.length > 0 ? settled : where(label -> true);
    }
  }

  private static Set<PosTag> attestedPairs(List<TaggedSentence> gold) {
    Map<PosTag, Integer> counts = new HashMap<>();
    for (TaggedSentence sentence : gold) {
      for (int i = 0; i < sentence.coarse().size(); i++) {
        counts.merge(new PosTag(sentence.tags().get(i), sentence.coarse().get(i)), 1, Integer::sum);
      }
    }
    int slips = counts.values().stream().mapToInt(count -> count).sum() / WORDS_PER_SLIP;
    counts.values().removeIf(count -> count <= slips);
    return counts.keySet();
  }

  private int[] settledByCle(Kind kind) {
    PosTag tag = joint ? kind.tag() : null;
    if (kind == Kind.WORD) {
      return IntStream.range(0, labels.size()).filter(this::isWordLabel).toArray();
    }
    return where(label -> tag == null ? label.fine().equals(kind.fine) : label.equals(tag));
  }

  /** In another tagset, a kind of token has the fine tag that it nearly always has. */
  private int[] settledByCorpus(Kind kind, List<TaggedSentence> gold) {
    Map<String, Integer> counts = new HashMap<>();
    for (TaggedSentence sentence : gold) {
      for (int i = 0; kind != Kind.WORD && i < sentence.size(); i++) {
        if (Kind.of(sentence.words().get(i)) == kind) {
          counts.merge(sentence.tags().get(i), 1, Integer::sum);
        }
      }
    }
    long total = counts.values().stream().mapToInt(count -> count).sum();
    return where(label -> counts.getOrDefault(label.fine(), 0) * 50L > 49 * total);
  }

  private int[] where(Predicate<PosTag> test) {
    return IntStream.range(0, labels.size()).filter(i -> test.test(labels.get(i))).toArray();
  }

  /** Whether a label is more than one that CLE keeps for other scripts; a foreign quotation is. */
  private boolean isWordLabel(int label) {
    PosTag tag = labels.get(label);
    return !(cle && tag.fine().equals(Kind.FOREIGN.fine)) || tag.coarse().equals("X");
  }

  boolean isJoint() {
    return joint;
  }

  List<PosTag> labels() {
    return labels;
  }

  int[][] ofKinds() {
    return ofKinds;
  }

  /** Returns a kind's labels that have some of these tags; all of its labels if none has. */
  int[] matching(Kind kind, Set<String> fine, Set<String> coarse) {
    return matches.computeIfAbsent(
        List.of(kind, fine, coarse),
        asked -> {
          int[] found =
              Arrays.stream(ofKinds[kind.ordinal()])
                  .filter(i -> fine.isEmpty() || fine.contains(labels.get(i).fine()))
                  .filter(i -> coarse.isEmpty() || coarse.contains(labels.get(i).coarse()))
                  .toArray();
          return found.length > 0 ? found : ofKinds[kind.ordinal()];
        });
  }

  /** Says that labels which share a tag learn together. */
  Labels structure() {
    return joint
        ? Labels.of(
            labels,
            label -> List.of("fine " + label.fine(), label.coarse()),
            label -> List.of("fine " + label.fine(), label.coarse(), label.toString()))
        : Labels.of(labels, label -> List.of(label.fine()), label -> List.of(label.fine()));
  }
}
