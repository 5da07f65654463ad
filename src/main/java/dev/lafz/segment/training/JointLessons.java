package dev.lafz.segment.training;

import dev.lafz.learn.CrfTrainer;
import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.segment.Level;
import dev.lafz.segment.cascade.Cutter;
import dev.lafz.segment.cascade.Habit;
import dev.lafz.segment.cascade.Joiner;
import dev.lafz.segment.cascade.JointClassifiers;
import dev.lafz.segment.cascade.PartFeatures;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Chunks;
import dev.lafz.segment.piece.Gap;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Piece;
import dev.lafz.segment.piece.Structure;
import dev.lafz.text.Atoms;
import dev.lafz.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the examples of which morphemes join. Segmented corpora show the compounds. Really typed
 * text shows the words; beside it, so do those joints of the corpora that have a listed affix.
 */
final class JointLessons {
  private static final CrfTrainer.Settings COMPOUNDS =
      new CrfTrainer.Settings(20, 0.05, 0.5, 0.25, 1);
  private static final CrfTrainer.Settings WORDS = new CrfTrainer.Settings(22, 0.01, 0.1, 0.25, 1);
  private static final CrfTrainer.Settings GATE = new CrfTrainer.Settings(6, 0.05, 0.5, 0.1, 2);

  /** Most gaps are beside a word that never joins, and one in so many of them is lesson enough. */
  private static final int THINNING = 8;

  private static final float LISTED_WEIGHT = 0.3f;

  /** A new pair that only looks like a word is rare in the labels, and joining it does harm. */
  private static final float FALSE_FRIEND_WEIGHT = 3;

  /** Where a gap is from. */
  enum Source {
    GOLD,
    OTHER_GOLD,
    TYPED
  }

  /** A gap's lesson for the word level, which waits for the classifier of compounds. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Waiting(
      PartFeatures features,
      Piece left,
      Piece right,
      int[] pair,
      int[] context,
      @Nullable Level level,
      float weight,
      Source source) {}

  private final Lessons compounds = new Lessons();
  private final Lessons gate = new Lessons();
  private final List<Waiting> waiting = new ArrayList<>();
  private final Map<String, List<Level>> seen = new HashMap<>();
  private final Random random = new Random(1);

  void addGold(List<String> sentence, PartFeatures features, Source source) {
    String text = String.join(" ", sentence);
    Atoms atoms = Atoms.scan(text, 0, text.length());
    List<Piece> pieces = Chunks.of(atoms);
    for (int from = 0, to = 1; from < pieces.size(); from = to++) {
      while (to < pieces.size() && pieces.get(to).before == Gap.JOINT) {
        pieces.get(to++).join();
      }
      Structure.describe(atoms, pieces.subList(from, to), false);
    }
    features.joints().dictionary().identify(pieces);
    add(pieces, features, source);
  }

  /** Learns from the morphemes that a perfect first stage would find. */
  void addTyped(TypedSentence sentence, PartFeatures features, Cutter cutter) {
    Dictionary dictionary = features.joints().dictionary();
    List<Piece> chunks = sentence.chunks();
    dictionary.identify(chunks);
    List<Piece> pieces = new ArrayList<>();
    for (int from = 0, to; from < chunks.size(); from = to) {
      to = cutter.stretchEnd(chunks, from, Habit.CAREFUL);
      Piece letters = Piece.merge(chunks.subList(from, to));
      int[] labels = new int[letters.length()];
      if (letters.urdu) {
        boolean fused = letters.id >= 0 && dictionary.isFused(letters.id);
        Arrays.setAll(
            labels,
            gap ->
                !fused && sentence.isCut(letters.origin(gap))
                    ? LetterRun.BOUNDARY
                    : LetterRun.INSIDE);
        cutter.recut(sentence.text(), chunks.subList(from, to), labels, pieces);
      } else {
        pieces.add(letters);
      }
    }
    for (Piece piece : pieces) {
      if (!sentence.starts().get(piece.begin)) {
        piece.joinedFrom = sentence.joints().get(piece.begin) ? Level.WORD : Level.MORPHEME;
      }
    }
    add(pieces, features, Source.TYPED);
    for (int i = 1; i < pieces.size(); i++) {
      Piece right = pieces.get(i);
      if (right.before == Gap.SPACE) {
        seen.computeIfAbsent(pieces.get(i - 1).key() + " " + right.key(), pair -> new ArrayList<>())
            .add(Objects.requireNonNullElse(right.joinedFrom, Level.COMPOUND));
      }
    }
  }

  /** Returns the pairs that the typed text mostly has as one word. */
  SpacingLabels mostlyJoined() {
    SortedMap<String, Level> joined = new TreeMap<>();
    seen.forEach(
        (pair, levels) -> {
          Level median = levels.stream().sorted().toList().get(levels.size() / 2);
          // A stray space between two common words is a slip of that one writer.
          if (median == Level.WORD || (median == Level.MORPHEME && levels.size() > 2)) {
            joined.put(pair, median);
          }
        });
    return new SpacingLabels(joined, new TreeMap<>());
  }

  private void add(List<Piece> pieces, PartFeatures features, Source source) {
    for (int i = 1; i < pieces.size(); i++) {
      int index = i;
      Piece left = pieces.get(i - 1);
      Piece right = pieces.get(i);
      boolean open = features.joints().isOpen(left, right);
      boolean telling =
          open || right.isJoined() || features.joints().dictionary().solid(left, right) >= 0;
      if (!right.canJoin() || (!telling && random.nextInt(THINNING) != 0)) {
        continue;
      }
      int[] pair = Features.collect(out -> features.addPair(left, right, out));
      int[] context = Features.collect(out -> features.addContext(pieces, index, out));
      if (open && source != Source.TYPED) {
        compounds.add(concat(pair, context), right.isJoined(), 1, source == Source.OTHER_GOLD);
      }
      float weight = telling ? 1 : THINNING;
      waiting.add(
          new Waiting(features, left, right, pair, context, right.joinedFrom, weight, source));
      if (features.joints().dictionary().pairCount(left.id, right.id) == 0
          && source != Source.OTHER_GOLD) {
        gate.add(
            Features.collect(
                out -> {
                  features.addPart(left, true, out);
                  features.addPart(right, false, out);
                }),
            right.isJoined(),
            weight,
            false);
      }
    }
  }

  /** Learns from a labelled pair, which has no context. */
  void addLabelled(Piece left, Piece right, PartFeatures features) {
    boolean isFalseFriend =
        right.joinedFrom == Level.COMPOUND
            && features.joints().dictionary().pairCount(left.id, right.id) == 0;
    waiting.add(
        new Waiting(
            features,
            left,
            right,
            Features.collect(out -> features.addPair(left, right, out)),
            new int[0],
            right.joinedFrom,
            isFalseFriend ? FALSE_FRIEND_WEIGHT : 1,
            Source.TYPED));
  }

  Joiner train(PartFeatures features, List<List<Piece>> labelled, Progress progress) {
    LinearModel compound = compounds.train(COMPOUNDS, progress);
    Lessons words = new Lessons();
    Lessons strays = new Lessons();
    boolean hasTyped = waiting.stream().anyMatch(gap -> gap.source() == Source.TYPED);
    for (Waiting gap : waiting) {
      boolean typed = gap.source() == Source.TYPED;
      boolean word = gap.level() == Level.WORD || gap.level() == Level.MORPHEME;
      IntList pair = new IntList();
      Arrays.stream(gap.pair()).forEach(pair::add);

      // The classifier of compounds has seen the corpora, so its odds there would be too good.
      if (typed || !hasTyped) {
        JointClassifiers.stack(compound, gap.features(), gap.left(), gap.right(), pair);
      }
      boolean listed = hasTyped && !typed;
      // A joint that no list explains may be a compound's, or that of an affix which they lack.
      if (!listed || gap.level() != Level.COMPOUND) {
        words.add(
            concat(pair.toArray(), gap.context()),
            word,
            gap.weight() * (listed ? LISTED_WEIGHT : 1),
            listed);
      }
      if (word && !listed) {
        strays.add(pair.toArray(), gap.level() == Level.MORPHEME, 1, false);
      }
    }
    JointClassifiers classifiers =
        new JointClassifiers(compound, words.train(WORDS, progress), strays.train(WORDS, progress));
    return Joiner.of(features, classifiers, gate.train(GATE, progress), labelled);
  }

  private static int[] concat(int[] first, int[] second) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
