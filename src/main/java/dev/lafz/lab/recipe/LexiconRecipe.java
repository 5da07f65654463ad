package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.RawText;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.ner.names.NameLists;
import dev.lafz.normalize.Keys;
import dev.lafz.normalize.SpellingTable;
import dev.lafz.text.Atoms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds the lexicon and the spelling table from Makhzan's counts and all our typed text. */
public final class LexiconRecipe {
  public static final String DATA =
      "Makhzan; UNLT news, forum and web text; IL-NER train; Common Voice; Wikipedia; VOA; ghazals;"
          + " TICO-19; storybooks; the constitution; Unilex; name lists";

  /** News is what users annotate and what Makhzan lacks, so it counts for more. */
  private static final int NEWS_WEIGHT = 2;

  /** Unilex gives parts per billion; this is about two sightings in its sample. */
  private static final int UNILEX_UNIT = 558;

  private LexiconRecipe() {}

  /** Returns how many times the lexicon counts the text of a source. */
  static int weight(String source) {
    return source.equals("unlt") || source.equals("voa") ? NEWS_WEIGHT : 1;
  }

  /** Counts clean spellings as they stand, since keys cannot be made without this table. */
  public static SpellingTable spelling(Path data) throws IOException {
    RawText raw = new RawText(data);
    UnaryOperator<String> plain =
        word -> Keys.isPlain(word, 0, word.length()) ? word : WordCounts.FOREIGN;
    WordCounts counts = makhzan(raw, plain);
    for (List<String> lines :
        List.of(
            raw.news(), raw.collection("voa"), raw.collection("wikipedia"), raw.commonVoice())) {
      lines.forEach(line -> counts.addSentence(keys(line, plain), 1));
    }
    return SpellingTable.keeping(WordStatistics.of(counts, 2, 2));
  }

  public static Lexicon build(Path data) throws IOException {
    RawText raw = new RawText(data);
    Map<String, String> known = new HashMap<>();
    UnaryOperator<String> key = word -> known.computeIfAbsent(word, Keys::key);

    WordCounts counts = makhzan(raw, key);
    List<String> other = new ArrayList<>(raw.commonVoice());
    other.addAll(raw.forum());
    List<String> news = new ArrayList<>(raw.news());
    for (String name : RawText.COLLECTIONS) {
      (weight(name) == NEWS_WEIGHT ? news : other).addAll(raw.collection(name));
    }
    new UnltPosCorpus(data).web().forEach(sentence -> news.add(String.join(" ", sentence.words())));
    EntityCorpus.ilNer(data, Part.TRAIN)
        .forEach(sentence -> news.add(String.join(" ", sentence.words())));
    other.forEach(line -> counts.addSentence(keys(line, key), 1));
    news.forEach(line -> counts.addSentence(keys(line, key), NEWS_WEIGHT));
    // Unilex has no pairs, so it only raises the words that our text has too seldom.
    for (String[] row : raw.unilexWords()) {
      String word = key.apply(row[0]);
      if (Keys.isPlain(word, 0, word.length())) {
        counts.add(word, Math.max(0, Integer.parseInt(row[1]) / UNILEX_UNIT - counts.count(word)));
      }
    }

    List<Set<String>> names = new ArrayList<>();
    for (String list : List.of("persons", "locations", "organizations")) {
      names.add(Set.copyOf(raw.names(list)));
    }
    names.add(
        NameLists.builtInSpellings().stream()
            .flatMap(name -> Keys.pieces(key.apply(name)).stream())
            .collect(Collectors.toSet()));
    return Lexicon.learn(counts, names);
  }

  static WordCounts makhzan(RawText raw, UnaryOperator<String> key) throws IOException {
    UnaryOperator<String> word =
        typed -> isPlaceholder(typed) ? typed : WordCounts.placeholder(key.apply(typed));
    WordCounts counts = new WordCounts();
    raw.makhzanWords().forEach(row -> counts.add(word.apply(row[0]), Integer.parseInt(row[1])));
    raw.makhzanPairs()
        .forEach(
            row -> counts.add(word.apply(row[0]), word.apply(row[1]), Integer.parseInt(row[2])));
    return counts;
  }

  private static boolean isPlaceholder(String word) {
    return word.length() > 2 && word.startsWith("<") && word.endsWith(">");
  }

  private static List<String> keys(String line, UnaryOperator<String> key) {
    Atoms atoms = Atoms.scan(line, 0, line.length());
    return IntStream.range(0, atoms.size())
        .filter(atom -> atoms.kind(atom) != Atoms.Kind.MARKUP)
        .mapToObj(atom -> key.apply(atoms.text(atom)))
        .flatMap(word -> Keys.pieces(word).stream())
        .toList();
  }
}
