package dev.lafz.morph.lemmas;

import dev.lafz.learn.CrfTrainer;
import dev.lafz.learn.Example;
import dev.lafz.learn.Features;
import dev.lafz.learn.Progress;
import dev.lafz.learn.hashed.RecordTable;
import dev.lafz.lexicon.KeyList;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.morph.words.Analysis;
import dev.lafz.morph.words.Category;
import dev.lafz.morph.words.Tally;
import dev.lafz.normalize.Keys;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Learns a {@link LemmaModel} from a corpus, with the shipped lexicon's counts and clusters. */
public final class LemmaTrainer {
  private static final CrfTrainer.Settings SETTINGS =
      new CrfTrainer.Settings(16, 0.02, 0.2, 0.1, 1);

  /** An edit that so many words of a category have is tried on new ones. */
  private static final int REGULAR = 2;

  /** A clue overrules the broader ones if that mends so many more lemmas than it spoils. */
  private static final int CLUE_GAIN = 2;

  private static final int MOST_EDITS = 1 << Short.SIZE;
  private static final int CLUSTER_GRAIN = 1;

  /** Tanween and the upright alef belong to a word's standard spelling. */
  private static final Pattern SPELLING_MARKS = Pattern.compile("[\u064B\u0670]");

  private record Type(String key, Category category) {}

  private final Tally<Type, String> lemmas = new Tally<>();
  private final Tally<String, String> spellings = new Tally<>();
  private final Tally<String, Category> categories = new Tally<>();
  private final Map<String, List<Type>> forms = new HashMap<>();
  private final Map<Edit, Integer> edits = new LinkedHashMap<>();
  private final Set<Type> contextual = new HashSet<>();

  private LemmaTrainer() {}

  /** Trains on sentences whose values are lemmas. */
  public static LemmaModel train(List<List<Analysis>> corpus, Progress progress) {
    LemmaTrainer trainer = new LemmaTrainer();
    corpus.forEach(
        sentence -> sentence.stream().filter(LemmaTrainer::teaches).forEach(trainer::count));
    for (Type type : trainer.lemmas.keys()) {
      trainer
          .forms
          .computeIfAbsent(trainer.lemmas.commonest(type), lemma -> new ArrayList<>())
          .add(type);
    }
    return trainer.model(corpus, progress);
  }

  private static boolean teaches(Analysis word) {
    return LemmaModel.isUrdu(word.key(), word.category())
        && !word.value().equals("_")
        && !word.value().isEmpty();
  }

  private void count(Analysis word) {
    String lemma = Keys.key(word.value());
    lemmas.add(new Type(word.key(), word.category()), lemma);
    categories.add(word.key(), word.category());
    String form = Keys.form(word.value());
    spellings.add(lemma, SPELLING_MARKS.matcher(form).replaceAll("").equals(lemma) ? form : lemma);
  }

  private LemmaModel model(List<List<Analysis>> corpus, Progress progress) {
    RecordTable contexts = contexts(corpus);
    RecordTable words = words();
    int[][] regular = regularEdits();
    List<Edit> all = List.copyOf(edits.keySet());
    Guesser guesser = new Guesser(all, regular, words);
    List<Example> examples = new ArrayList<>();
    for (Type type : lemmas.keys()) {
      List<Edit> candidates = guesser.candidates(type.key(), type.category());
      for (int i = 0; candidates.size() > 1 && i < candidates.size(); i++) {
        examples.add(example(guesser, type, candidates.get(i)));
      }
    }
    return new LemmaModel(
        all, regular, words, contexts, CrfTrainer.train(examples, 2, SETTINGS, progress));
  }

  /** Describes a candidate as if the corpus did not hold the word. */
  private Example example(Guesser guesser, Type type, Edit edit) {
    String lemma = edit.apply(type.key());
    int lemmaOf =
        lemmaOf(
            forms.getOrDefault(lemma, List.of()).stream()
                .filter(form -> !form.equals(type))
                .toList());
    return Example.of(
        Features.collect(out -> guesser.describe(type.key(), type.category(), edit, lemmaOf, out)),
        Keys.key(lemma).equals(lemmas.commonest(type)),
        1);
  }

  private static int lemmaOf(List<Type> forms) {
    return forms.stream().mapToInt(form -> Guesser.bit(form.category())).reduce(0, (a, b) -> a | b);
  }

  private int number(Edit edit) {
    if (edits.size() == MOST_EDITS) {
      throw new IllegalArgumentException(
          "too many irregular lemmas; check the corpus's lemma column");
    }
    return edits.computeIfAbsent(edit, added -> edits.size());
  }

  private int[][] regularEdits() {
    Tally<Category, Edit> uses = new Tally<>();
    for (Type type : lemmas.keys()) {
      Edit edit = Edit.between(type.key(), lemmas.commonest(type));
      if (!edit.equals(Edit.NONE) && edit.fits(type.key())) {
        uses.add(type.category(), edit);
      }
    }
    return Category.ALL.stream()
        .map(
            category ->
                uses.values(category).stream()
                    .filter(edit -> uses.count(category, edit) >= REGULAR)
                    .mapToInt(this::number)
                    .toArray())
        .toArray(int[][]::new);
  }

  private RecordTable words() {
    WordClasses classes = Lexicon.shipped().classes();
    SortedMap<Long, int[]> records = new TreeMap<>();
    List<String> keys = new ArrayList<>(categories.keys());
    keys.addAll(forms.keySet());
    for (int id = 0; id < classes.words().size(); id++) {
      keys.add(classes.words().word(id));
    }
    for (String key : keys) {
      int id = classes.words().id(key);
      IntList record = new IntList();
      record.add(classes.frequency(id));
      record.add(classes.cluster(id, CLUSTER_GRAIN));
      record.add(lemmaOf(forms.getOrDefault(key, List.of())));
      List<Category> readings = new ArrayList<>(categories.values(key));
      readings.sort(Comparator.comparingInt(category -> -categories.count(key, category)));
      for (Category category : readings) {
        Type type = new Type(key, category);
        record.add(category.ordinal() + (contextual.contains(type) ? LemmaModel.CONTEXTUAL : 0));
        record.add(number(Edit.between(key, spellings.commonest(lemmas.commonest(type)))));
      }
      records.put(Fingerprint.of(key), record.toArray());
    }
    return RecordTable.of(records);
  }

  /** A token of a word that has several lemmas, with the one that the clues so far give it. */
  private static final class Doubt {
    private final Type type;
    private final long[] clues = new long[Context.ALL.length];
    private final String right;
    private String found;

    Doubt(Type type, String right, String found) {
      this.type = type;
      this.right = right;
      this.found = found;
    }
  }

  private RecordTable contexts(List<List<Analysis>> corpus) {
    List<Doubt> doubts = new ArrayList<>();
    corpus.forEach(sentence -> addDoubts(sentence, doubts));
    SortedMap<Long, int[]> records = new TreeMap<>();
    for (Context clue : Context.ALL) {
      Tally<Long, String> right = new Tally<>();
      Tally<Long, Boolean> alreadyRight = new Tally<>();
      for (Doubt doubt : doubts) {
        right.add(doubt.clues[clue.ordinal()], doubt.right);
        alreadyRight.add(doubt.clues[clue.ordinal()], doubt.found.equals(doubt.right));
      }
      for (Doubt doubt : doubts) {
        long key = doubt.clues[clue.ordinal()];
        String best = right.commonest(key);
        if (right.count(key, best) - alreadyRight.count(key, true) >= CLUE_GAIN) {
          doubt.found = best;
          contextual.add(doubt.type);
          records.put(
              key, new int[] {number(new Edit(doubt.type.key(), spellings.commonest(best)))});
        }
      }
    }
    return RecordTable.of(records);
  }

  private void addDoubts(List<Analysis> sentence, List<Doubt> doubts) {
    KeyList keys = new KeyList(sentence.size());
    sentence.forEach(word -> keys.add(word.key()));
    Category[] tags = sentence.stream().map(Analysis::category).toArray(Category[]::new);
    for (int i = 0; i < tags.length; i++) {
      Analysis word = sentence.get(i);
      Type type = new Type(word.key(), word.category());
      if (teaches(word) && lemmas.values(type).size() > 1 && word.key().indexOf('0') < 0) {
        Doubt doubt = new Doubt(type, Keys.key(word.value()), lemmas.commonest(type));
        for (Context clue : Context.ALL) {
          doubt.clues[clue.ordinal()] = clue.key(keys, tags, i);
        }
        doubts.add(doubt);
      }
    }
  }
}
