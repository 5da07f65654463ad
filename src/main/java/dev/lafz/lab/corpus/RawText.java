package dev.lafz.lab.corpus;

import dev.lafz.io.TextReader;
import dev.lafz.normalize.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The unlabelled text and the word lists among the public data. */
public final class RawText {
  /** The collections of raw text, each a file in {@code text/}. */
  public static final List<String> COLLECTIONS =
      List.of("wikipedia", "voa", "ghazals", "tico19", "storybooks", "constitution");

  private final Path data;

  public RawText(Path data) {
    this.data = data;
  }

  /** Returns paragraphs of news as it was really typed. */
  public List<String> news() throws IOException {
    return unseen(newsAsPublished());
  }

  /** Returns every line of the news, for the stand-off labels that count them. */
  List<String> newsAsPublished() throws IOException {
    return lines("unlt/UNLT-ST-Training-Data.txt");
  }

  /** Returns forum posts, a sentence or a few a line, with spaces around the marks. */
  public List<String> forum() throws IOException {
    List<String> all = lines("unlt/UNLT-ST-Test-Dataset.txt");
    return unseen(all.subList(Math.min(all.size(), SentenceSets.UNLT_ST_LINES), all.size()));
  }

  /** Returns the lines of one of the {@link #COLLECTIONS}. */
  public List<String> collection(String name) throws IOException {
    return unseen(lines("text/" + name + ".txt"));
  }

  /** Returns rows of a word and its count in Unicode's sample of the web. */
  public List<String[]> unilexWords() throws IOException {
    return rows("text/unilex-frequencies.txt", 2).stream()
        .filter(row -> row[1].matches("[0-9]+"))
        .toList();
  }

  private List<String> unseen(List<String> lines) throws IOException {
    return TestSets.clean(data, Part.TRAIN, lines, List::of);
  }

  /** Returns short everyday sentences. */
  public List<String> commonVoice() throws IOException {
    return unseen(lines("common-voice/sentence-collector.txt"));
  }

  /** Returns rows of a word and its count in the Makhzan corpus. */
  public List<String[]> makhzanWords() throws IOException {
    return rows("makhzan/words.tsv", 2);
  }

  /** Returns rows of two words and their count. */
  public List<String[]> makhzanPairs() throws IOException {
    return rows("makhzan/pairs.tsv", 3);
  }

  /** Returns rows of a word and its count in UNLT's unigram list. */
  public List<String[]> unltUnigrams() throws IOException {
    return rows("unlt/UNLT-WT-1Grams-Trainining-Dataset.txt", 2);
  }

  /** Returns the spellings that Makhzan's editors found to be several words, as keys. */
  public Map<String, List<String>> runTogether() throws IOException {
    Map<String, List<String>> repairs = new HashMap<>();
    for (String[] row : rows("makhzan/replacements", 2)) {
      repairs.put(Keys.key(row[0]), Keys.pieces(Keys.key(row[1])));
    }
    return repairs;
  }

  /** Returns UNLT's multiword dictionary, as keys. */
  public List<String> multiwords() throws IOException {
    return lines("unlt/UNLT-Multiwords_Dictionary.txt").stream()
        .filter(line -> !line.isBlank())
        .map(Keys::key)
        .toList();
  }

  /** Returns the keys in one of the name lists: persons, locations or organizations. */
  public List<String> names(String list) throws IOException {
    return nameSpellings(list).stream().map(Keys::key).toList();
  }

  /** Returns one of the name lists as it is spelled. */
  public List<String> nameSpellings(String list) throws IOException {
    return lines("names/" + list + ".txt").stream().filter(line -> !line.isBlank()).toList();
  }

  private List<String[]> rows(String file, int columns) throws IOException {
    return lines(file).stream()
        .map(line -> line.strip().split("\t", -1))
        .filter(row -> row.length == columns)
        .toList();
  }

  private List<String> lines(String file) throws IOException {
    return TextReader.lines(data.resolve(file));
  }
}
