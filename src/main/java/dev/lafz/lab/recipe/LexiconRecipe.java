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

/** Builds the lexicon from Makhzan's counts and from the typed text among the training data. */
public final class LexiconRecipe {
  public static final String DATA =
      "Makhzan; UNLT-ST training text; UNLT-POS web stretch; IL-NER train; Common Voice; name lists";

  /** News is what users annotate and what Makhzan lacks, so it counts for more. */
  private static final int NEWS_WEIGHT = 2;

  private LexiconRecipe() {}

  public static Lexicon build(Path data) throws IOException {
    RawText raw = new RawText(data);

    WordCounts plain = new WordCounts();
    raw.makhzanWords().stream()
        .filter(row -> Keys.isPlain(row[0], 0, row[0].length()))
        .forEach(row -> plain.add(row[0], Integer.parseInt(row[1])));
    UnaryOperator<String> keys = Keys.keysWith(WordStatistics.of(plain, 1, 1));
    Map<String, String> known = new HashMap<>();
    UnaryOperator<String> key = word -> known.computeIfAbsent(word, keys);
    WordCounts counts = makhzan(raw, key);
    raw.commonVoice().forEach(line -> counts.addSentence(keys(line, key), 1));
    List<String> news = new ArrayList<>(raw.news());
    new UnltPosCorpus(data).web().forEach(sentence -> news.add(String.join(" ", sentence.words())));
    EntityCorpus.ilNer(data, Part.TRAIN)
        .forEach(sentence -> news.add(String.join(" ", sentence.words())));
    news.forEach(line -> counts.addSentence(keys(line, key), NEWS_WEIGHT));
    List<Set<String>> names = new ArrayList<>();
    for (String list : List.of("persons", "locations", "organizations")) {
      names.add(raw.nameSpellings(list).stream().map(key).collect(Collectors.toSet()));
    }
    names.add(
        NameLists.builtInSpellings().stream()
            .flatMap(name -> Keys.pieces(key.apply(name)).stream())
            .collect(Collectors.toSet()));
    return Lexicon.learn(counts, names);
  }

  static WordCounts makhzan(RawText raw, UnaryOperator<String> key) throws IOException {
    UnaryOperator<String> word = typed -> WordCounts.placeholder(key.apply(typed));
    WordCounts counts = new WordCounts();
    raw.makhzanWords().forEach(row -> counts.add(word.apply(row[0]), Integer.parseInt(row[1])));
    raw.makhzanPairs()
        .forEach(
            row -> counts.add(word.apply(row[0]), word.apply(row[1]), Integer.parseInt(row[2])));
    return counts;
  }

  private static List<String> keys(String line, UnaryOperator<String> key) {
    Atoms atoms = Atoms.scan(line, 0, line.length());
    return IntStream.range(0, atoms.size())
        .mapToObj(atom -> key.apply(atoms.text(atom)))
        .flatMap(word -> Keys.pieces(word).stream())
        .toList();
  }
}
