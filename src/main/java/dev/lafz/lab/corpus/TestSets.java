package dev.lafz.lab.corpus;

import dev.lafz.io.InputFiles;
import dev.lafz.io.TextReader;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Remembers the letters of every set that Lafz is measured on. Public corpora overlap, so each
 * reader of training text drops what {@link #overlaps} one.
 */
public final class TestSets {
  /** A shared run of {@code RUN + STRIDE} letters, about twelve words, is always noticed. */
  private static final int RUN = 40;

  private static final int STRIDE = 8;

  /** Shorter sentences recur by chance. */
  private static final int SHORTEST_SENTENCE = 12;

  private static final long BASE = 0x9E3779B97F4A7C15L;
  private static final Pattern SENTENCE_END = Pattern.compile("[۔؟!?\\n]");
  private static final Map<Path, TestSets> KNOWN = new HashMap<>();

  private final long[] hashes;

  private TestSets(List<String> texts) {
    LongStream.Builder all = LongStream.builder();
    for (String text : texts) {
      Arrays.stream(runs(letters(text), STRIDE)).forEach(all);
      sentences(text).forEach(all);
    }
    hashes = all.build().sorted().toArray();
  }

  public static synchronized TestSets of(Path data) throws IOException {
    TestSets sets = KNOWN.get(data);
    if (sets == null) {
      sets = new TestSets(texts(data));
      KNOWN.put(data, sets);
    }
    return sets;
  }

  /** Returns the sentences or paragraphs of all the sets. */
  public static List<String> texts(Path data) throws IOException {
    UnltPosCorpus tagged = new UnltPosCorpus(data);
    List<String> texts = new ArrayList<>(SentenceSets.unltSt(data));
    texts.addAll(SentenceSets.udDev(data));
    Stream.of(
            SegmentedCorpus.zia(data, Part.TEST).stream(),
            tagged.magazine(Part.TEST).stream().map(TaggedSentence::words),
            tagged.test().stream().map(TaggedSentence::words),
            EntityCorpus.ilNer(data, Part.TEST).stream().map(EntitySentence::words))
        .flatMap(sentences -> sentences)
        .forEach(words -> texts.add(String.join(" ", words)));
    WordTestSets.unltWt(data).forEach(sentence -> texts.add(sentence.text()));
    for (InputFiles.Found typed :
        InputFiles.list(data.resolve("summary-corpus/typed"), folder -> false)) {
      texts.addAll(TextReader.lines(typed.file()));
    }
    // Only Urdu letters count, so these files' ids and markup do no harm.
    for (String file : List.of("uner-dev.txt", "wild-dev.tsv", "wild-test.tsv", "unseen.txt")) {
      texts.addAll(TextReader.lines(data.resolve("evaluation-only").resolve(file)));
    }
    return texts;
  }

  /** Whether a text shares a sentence, or a long run of letters, with a test set. */
  public boolean overlaps(String text) {
    return LongStream.concat(Arrays.stream(runs(letters(text), 1)), sentences(text))
        .anyMatch(hash -> Arrays.binarySearch(hashes, hash) >= 0);
  }

  /** Returns the items of a corpus's part: all of a test part, and of others those that are new. */
  static <T> List<T> clean(Path data, Part part, List<T> items, Function<T, List<String>> words)
      throws IOException {
    if (part == Part.TEST) {
      return items;
    }
    TestSets tests = of(data);
    return items.stream()
        .filter(item -> !tests.overlaps(String.join(" ", words.apply(item))))
        .toList();
  }

  private static LongStream sentences(String text) {
    return SENTENCE_END
        .splitAsStream(text)
        .map(TestSets::letters)
        .filter(letters -> letters.length() >= SHORTEST_SENTENCE)
        .mapToLong(letters -> hash(letters, 0, letters.length()));
  }

  private static long[] runs(String letters, int stride) {
    long[] runs = new long[letters.length() < RUN ? 0 : (letters.length() - RUN) / stride + 1];
    Arrays.setAll(runs, i -> hash(letters, i * stride, i * stride + RUN));
    return runs;
  }

  private static long hash(String letters, int begin, int end) {
    long hash = 0;
    for (int i = begin; i < end; i++) {
      hash = (hash ^ hash >>> 32 ^ letters.charAt(i)) * BASE;
    }
    return hash;
  }

  /** Keeps the letters alone, and merges those that writers type for each other. */
  private static String letters(String text) {
    StringBuilder letters = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case 'ي', 'ى', 'ئ', 'ے', 'ۓ' -> letters.append('ی');
        case 'ه', 'ھ', 'ۂ', 'ة', 'ۃ' -> letters.append('ہ');
        case 'ك' -> letters.append('ک');
        case 'آ', 'أ' -> letters.append('ا');
        case 'ؤ' -> letters.append('و');
        default -> {
          if (Script.letterCode(c) != 0) {
            letters.append(c);
          }
        }
      }
    }
    return letters.toString();
  }
}
