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
import dev.lafz.pos.tags.WordHint;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.IntList;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Trains a {@link JointTagger}, and sums what each known word says of itself into a dictionary. */
public final class JointTrainer {
  private static final HashedCrfTrainer.Settings SETTINGS =
      new HashedCrfTrainer.Settings(12, 0.1, 0.3, 0.25, 20);

  /** A listed word counts for so many sightings. */
  private static final int LISTINGS = 2;

  private static final Templates CONTEXT =
      Templates.of(
          View.class,
          """
          word-2, word-1, word+1, word+2
          class-2, class+1, class+2
          coarse-1, coarse+1, fine-1, fine+1, ending-1, ending+1
          word-1 word+0, word+0 word+1, class-1 word+0, word+0 class+1
          class+0 word+1, word-1 class+0, class-1 class+0 class+1
          class+1 class+2, class-2 class-1, word+0 class+1 class+2
          class-2 class-1 word+0, last_letter-1 word+0, last_letter-1 role-1
          last_letter-1 role-1 class+0
          word+0 opener+0, word+0 opener+0 class-1, word+0 earlier_opener+0, word+0 closer+0
          opener+0, closer+0, quoted+0 role+0
          """);

  /** All that training needs of a word, worked out once. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Word(int[] allowed, int[] views, int[] spelling, int[] evidence) {}

  private final LabelSet labels;
  private final Evidence evidence = new Evidence(Lexicon.shipped());
  private final Sightings sightings;
  private final Map<String, Word> words = new HashMap<>();
  private final Map<String, int[]> views = new HashMap<>();
  private final Set<String> vocabulary = new HashSet<>();

  private JointTrainer(LabelSet labels, Sightings sightings) {
    this.labels = labels;
    this.sightings = sightings;
  }

  /**
   * Trains on keyed sentences.
   *
   * @param mapping gives the coarse tags of a tagset, for fine tags that have none in the corpus
   */
  public static JointTagger train(
      List<TaggedSentence> gold,
      List<HintedSentence> hints,
      List<WordHint> listed,
      Function<List<String>, List<String>> mapping,
      Progress progress) {
    LabelSet labels = new LabelSet(gold, mapping);
    List<HintedSentence> certain = gold.stream().map(HintedSentence::of).toList();
    return new JointTrainer(labels, new Sightings(labels, certain, hints, listed))
        .train(Stream.concat(certain.stream(), hints.stream()).toList(), listed, progress);
  }

  private JointTagger train(List<HintedSentence> all, List<WordHint> listed, Progress progress) {
    vocabulary.addAll(sightings.keys());
    IntStream.range(0, evidence.words().size())
        .mapToObj(evidence.words()::word)
        .forEach(vocabulary::add);
    List<Chain> chains = new ArrayList<>(all.stream().map(this::chain).toList());
    for (WordHint hint : listed) {
      Chain alone = Chain.alone(link(hint.key(), sightings.right(hint)), 1);
      chains.addAll(Collections.nCopies(LISTINGS, alone));
    }
    HashedCrfTrainer trained =
        HashedCrfTrainer.train(chains, CONTEXT, labels.structure(), SETTINGS, progress);
    HashedCrf model = trained.model();
    SortedMap<Long, int[]> records = new TreeMap<>();
    for (String key : vocabulary) {
      Word word = word(key);
      int[] scores = model.scores(word.spelling(), word.allowed());
      int[] folded = trained.foldedScores(word.evidence());
      Arrays.setAll(scores, label -> scores[label] + folded[label]);
      records.put(Fingerprint.of(key), record(key, word, scores));
    }
    return new JointTagger(
        labels.labels(), labels.isJoint(), sightings.openLabels(), model, RecordTable.of(records));
  }

  private Chain chain(HintedSentence sentence) {
    List<String> keys = sentence.keys();
    int[] all = Templates.newViews(keys.size(), View.COUNT);
    List<Chain.Link> links = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      Word word = word(keys.get(i));
      System.arraycopy(word.views(), 0, all, Templates.row(i, View.COUNT), View.COUNT);
      links.add(link(keys.get(i), sightings.right(sentence, i)));
    }
    View.link(all, keys.size());
    return new Chain(all, links, sentence.weight());
  }

  private Chain.Link link(String key, int[] right) {
    Word word = word(key);
    int[] allowed = word.allowed();
    int[] possible =
        Arrays.stream(right).filter(label -> Arrays.binarySearch(allowed, label) >= 0).toArray();
    return new Chain.Link(
        word.spelling(), word.evidence(), allowed, possible.length > 0 ? possible : allowed);
  }

  private Word word(String key) {
    return words.computeIfAbsent(
        key,
        first -> {
          Kind kind = Kind.of(key);
          Spelling.Known known =
              (other, view) -> vocabulary.contains(other) ? views(other)[view.ordinal()] : 0;
          return new Word(
              sightings.allowed(key),
              views(key),
              Spelling.features(key, kind, usualClass(key) != 0, known),
              evidence.features(key));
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
          row[View.LAST_LETTER.ordinal()] = Spelling.lastLetter(key, kind);
          row[View.ROLE.ordinal()] =
              kind == Kind.WORD && sightings.isFunctionWord(key)
                  ? View.FUNCTION_WORD
                  : Spelling.role(key, kind);
          row[View.WORD.ordinal()] = RecordTable.hash(Fingerprint.of(key));
          return row;
        });
  }

  private int usualClass(String key) {
    int usual = sightings.usual(key);
    return usual >= 0 ? 1 + usual : Kind.of(key) == Kind.FOREIGN ? 0 : -evidence.cluster(key, 0);
  }

  /** A word takes the labels it was seen with, and those within a beam that narrows with use. */
  private int[] record(String key, Word word, int[] scores) {
    IntList record = new IntList();
    Arrays.stream(word.views(), 0, View.STORED).forEach(record::add);
    record.add(sightings.inGold(key) ? 1 : 0);
    int best = HashedCrf.best(scores, word.allowed());
    int beam = sightings.isWellKnown(key) ? JointTagger.BEAM * 2 / 3 : JointTagger.BEAM;
    // Inside an acronym, a letter's name is nothing like the common word that it also is.
    beam = Script.isLetterName(key) ? 2 * JointTagger.BEAM : beam;
    for (int label : word.allowed()) {
      if (best - scores[label] <= beam || sightings.isUsed(key, label)) {
        record.add(Candidate.of(label, best - scores[label]));
      }
    }
    return record.toArray();
  }
}
