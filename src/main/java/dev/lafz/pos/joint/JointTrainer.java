package dev.lafz.pos.joint;

import dev.lafz.learn.Progress;
import dev.lafz.learn.hashed.Candidate;
import dev.lafz.learn.hashed.Chain;
import dev.lafz.learn.hashed.HashedCrf;
import dev.lafz.learn.hashed.HashedCrfTrainer;
import dev.lafz.learn.hashed.RecordTable;
import dev.lafz.learn.hashed.Templates;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.pos.tags.HintedSentence;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Trains a {@link JointTagger}, and sums what each known word says of itself into a dictionary. */
public final class JointTrainer {
  static double p(String name, double otherwise) {
    return Double.parseDouble(System.getProperty(name, "" + otherwise));
  }

  private final HashedCrfTrainer.Settings SETTINGS =
      new HashedCrfTrainer.Settings(
          (int) p("epochs", 12), p("l1", 0.1), p("l2", 0.3), p("drop", 0.25), (int) p("bits", 20));

  private final Templates CONTEXT =
      Templates.of(
          View.class,
          """
          word-2, word-1, word+1, word+2
          class-2, class+1, class+2
          coarse-1, coarse+1, fine-1, fine+1, ending-1, ending+1
          word-1 word+0, word+0 word+1, class-1 word+0, word+0 class+1
          class+0 word+1, word-1 class+0, class-1 class+0 class+1
          class+1 class+2, class-2 class-1, word+0 class+1 class+2, class-2 class-1 word+0
          """
              + System.getProperty("more", "").replace('_', ' '));

  /** A word seen so often has its usual label for a class. */
  private static final int ATTESTED = 3;

  /** What a label counts for where the corpus leaves a choice. */
  private static final float POSSIBLE = 1e-4f;

  /** A label is open to new words if one in so many rare words has it. */
  private static final int RARE_WORDS_PER_OPEN_LABEL = 400;

  /** A word seen so often rarely turns up with a new label. */
  private static final int WELL_KNOWN = 15;

  /** All that training needs of a word, worked out once. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Word(Kind kind, int[] views, int[] spelling, int[] evidence) {}

  private final LabelSet labels;
  private final Evidence evidence;
  private final Map<String, float[]> counts = new HashMap<>();
  private final Map<String, Word> words = new HashMap<>();
  private final Map<String, int[]> views = new HashMap<>();
  private final int[][] openLabels = new int[Kind.values().length][];
  private final Set<String> vocabulary = new HashSet<>();

  private JointTrainer(LabelSet labels, Lexicon lexicon) {
    this.labels = labels;
    this.evidence = new Evidence(lexicon);
  }

  /**
   * Trains on keyed sentences.
   *
   * @param mapping gives the coarse tags of a tagset, for fine tags that have none in the corpus
   */
  public static JointTagger train(
      List<TaggedSentence> gold,
      List<HintedSentence> hints,
      Function<List<String>, List<String>> mapping,
      Progress progress) {
    return new JointTrainer(new LabelSet(gold, mapping), Lexicon.shipped())
        .train(gold.stream().map(HintedSentence::of).toList(), hints, progress);
  }

  private JointTagger train(
      List<HintedSentence> gold, List<HintedSentence> hints, Progress progress) {
    gold.forEach(this::count);
    Arrays.setAll(openLabels, kind -> openLabels(Kind.values()[kind]));
    List<HintedSentence> all = new ArrayList<>(gold);
    all.addAll(hints);
    all.forEach(sentence -> vocabulary.addAll(sentence.keys()));
    IntStream.range(0, evidence.words().size())
        .mapToObj(evidence.words()::word)
        .forEach(vocabulary::add);
    HashedCrfTrainer trained =
        HashedCrfTrainer.train(
            all.stream().map(this::chain).toList(),
            CONTEXT,
            labels.structure(),
            SETTINGS,
            progress);
    HashedCrf model = trained.model();
    SortedMap<Long, int[]> records = new TreeMap<>();
    for (String key : vocabulary) {
      Word word = word(key);
      int[] scores = model.scores(word.spelling(), labels.ofKinds()[word.kind().ordinal()]);
      int[] folded = trained.foldedScores(word.evidence());
      Arrays.setAll(scores, label -> scores[label] + folded[label]);
      records.put(Fingerprint.of(key), record(key, word, scores));
    }
    if (Boolean.getBoolean("v"))
      System.out.println(
          records.size()
              + " words "
              + records.values().stream().mapToInt(r -> r.length - 5).average()
              + Arrays.stream(openLabels[0]).mapToObj(labels.labels()::get).toList());
    return new JointTagger(
        labels.labels(), labels.isJoint(), openLabels, model, RecordTable.of(records));
  }

  private int[] right(HintedSentence sentence, int i, Kind kind) {
    return labels.matching(kind, sentence.tags().get(i), sentence.coarse().get(i));
  }

  /** Counts each word's certain labels; the last count is of all its sightings. */
  private void count(HintedSentence sentence) {
    int size = labels.labels().size();
    for (int i = 0; i < sentence.keys().size(); i++) {
      String key = sentence.keys().get(i);
      int[] right = right(sentence, i, Kind.of(key));
      float[] ofWord = counts.computeIfAbsent(key, first -> new float[size + 1]);
      for (int label : right) {
        ofWord[label] += right.length == 1 ? 1 : POSSIBLE;
      }
      ofWord[size]++;
    }
  }

  /** Returns the labels that a new token of some kind may have. */
  private int[] openLabels(Kind kind) {
    int[] all = labels.ofKinds()[kind.ordinal()];
    int size = labels.labels().size();
    int[] rare = new int[size];
    for (float[] ofWord : counts.values()) {
      for (int label = 0; ofWord[size] < ATTESTED && label < size; label++) {
        rare[label] += (int) ofWord[label];
      }
    }
    long total = Arrays.stream(rare).sum();
    return kind != Kind.WORD || total < 4 * RARE_WORDS_PER_OPEN_LABEL
        ? all
        : Arrays.stream(all)
            .filter(label -> (long) rare[label] * RARE_WORDS_PER_OPEN_LABEL > total)
            .toArray();
  }

  private Chain chain(HintedSentence sentence) {
    List<String> keys = sentence.keys();
    int[] all = Templates.newViews(keys.size(), View.COUNT);
    List<Chain.Link> links = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      Word word = word(keys.get(i));
      System.arraycopy(word.views(), 0, all, Templates.row(i, View.COUNT), View.COUNT);
      links.add(
          new Chain.Link(
              word.spelling(),
              word.evidence(),
              labels.ofKinds()[word.kind().ordinal()],
              right(sentence, i, word.kind())));
    }
    return new Chain(all, links, sentence.weight());
  }

  private Word word(String key) {
    return words.computeIfAbsent(
        key,
        first -> {
          Kind kind = Kind.of(key);
          Spelling.Known known =
              (other, view) ->
                  vocabulary.contains(other) && (!other.equals(key) || usualClass(key) != 0)
                      ? views(other)[view.ordinal()]
                      : 0;
          return new Word(
              kind, views(key), Spelling.features(key, kind, known), evidence.features(key));
        });
  }

  private int[] views(String key) {
    return views.computeIfAbsent(
        key,
        first -> {
          Kind kind = Kind.of(key);
          String head = Spelling.head(key, kind);
          String clustered = evidence.cluster(key, 0) > 0 ? key : head;
          int[] row = new int[View.COUNT];
          row[View.CLASS.ordinal()] = usualClass(usualClass(key) != 0 ? key : head);
          row[View.COARSE.ordinal()] = kind == Kind.FOREIGN ? 0 : evidence.cluster(clustered, 1);
          row[View.FINE.ordinal()] = kind == Kind.FOREIGN ? 0 : evidence.cluster(clustered, 3);
          row[View.ENDING.ordinal()] = Spelling.ending(key, kind);
          row[View.WORD.ordinal()] = RecordTable.hash(Fingerprint.of(key));
          return row;
        });
  }

  private int usualClass(String key) {
    float[] ofWord = counts.get(key);
    int best = 0;
    for (int label = 0; ofWord != null && label + 1 < ofWord.length; label++) {
      best = ofWord[label] > ofWord[best] ? label : best;
    }
    return ofWord != null && ofWord[best] >= ATTESTED
        ? 1 + best
        : Kind.of(key) == Kind.FOREIGN ? 0 : -evidence.cluster(key, 0);
  }

  /** A word takes the labels it was seen with, and those within a beam that narrows with use. */
  private int[] record(String key, Word word, int[] scores) {
    IntList record = new IntList();
    Arrays.stream(word.views(), 0, View.STORED).forEach(record::add);
    record.add(counts.containsKey(key) ? 1 : 0);
    float[] seen = counts.getOrDefault(key, new float[scores.length + 1]);
    float sightings = seen[scores.length];
    int[] open = openLabels[word.kind().ordinal()];
    int[] allowed =
        Arrays.stream(labels.ofKinds()[word.kind().ordinal()])
            .filter(label -> seen[label] > 0 || Arrays.binarySearch(open, label) >= 0)
            .toArray();
    int best = HashedCrf.best(scores, allowed);
    int beam = sightings < WELL_KNOWN ? JointTagger.BEAM : JointTagger.BEAM * 2 / 3;
    // Inside an acronym, a letter's name is nothing like the common word that it also is.
    beam = dev.lafz.text.Script.isLetterName(key) ? 2 * JointTagger.BEAM : beam;
    for (int label : allowed) {
      if (best - scores[label] <= beam || seen[label] * 200 > sightings) {
        record.add(Candidate.of(label, best - scores[label]));
      }
    }
    return record.toArray();
  }
}
