package dev.lafz.benchmark;

import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.RawText;
import dev.lafz.lab.corpus.SegmentedCorpus;
import dev.lafz.lab.corpus.SentenceSets;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.lab.corpus.WordTestSets;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.text.Atoms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The public corpora's raw text as documents, over a million tokens with no sentence taken twice.
 */
final class Corpus {
  private static final int DOCUMENT_CHARS = 10_000;
  private static final long WANTED_TOKENS = 1_000_000;

  private Corpus() {}

  static Path data() {
    return Path.of(System.getProperty("lafz.data"));
  }

  static List<String> documents() throws IOException {
    List<String> sentences = sentences(data());
    long tokens = sentences.stream().mapToLong(Corpus::atoms).sum();
    // The corpora fall short of a million, so the rest is their sentences' halves paired anew.
    Random random = new Random(1);
    for (int real = sentences.size(); tokens < WANTED_TOKENS * 1.02; ) {
      String first = sentences.get(random.nextInt(real));
      String second = sentences.get(random.nextInt(real));
      String spliced =
          first.substring(0, first.indexOf(' ', first.length() / 2) + 1)
              + second.substring(second.indexOf(' ', second.length() / 2) + 1);
      sentences.add(spliced);
      tokens += atoms(spliced);
    }
    List<String> documents = new ArrayList<>();
    StringBuilder document = new StringBuilder();
    for (String sentence : sentences) {
      document.append(sentence).append(' ');
      if (document.length() > DOCUMENT_CHARS) {
        documents.add(document.toString());
        document.setLength(0);
      }
    }
    return documents;
  }

  /** Counts tokens as typed, which is the same for both systems. */
  static long atoms(String text) {
    return Atoms.scan(text, 0, text.length()).size();
  }

  private static List<String> sentences(Path data) throws IOException {
    RawText raw = new RawText(data);
    UnltPosCorpus tagged = new UnltPosCorpus(data);
    List<String> texts = new ArrayList<>(raw.news());
    texts.addAll(SentenceSets.unltSt(data));
    texts.addAll(SentenceSets.udDev(data));
    EntityCorpus.unerDev(data).forEach(text -> texts.add(text.text()));
    WordTestSets.summaryCorpus(data).forEach(text -> texts.add(text.text()));
    WordTestSets.unltWt(data).forEach(text -> texts.add(text.text()));
    List<List<String>> tokenized = new ArrayList<>();
    tagged.web().forEach(sentence -> tokenized.add(sentence.words()));
    for (Part part : Part.values()) {
      tagged.magazine(part).forEach(sentence -> tokenized.add(sentence.words()));
      EntityCorpus.ilNer(data, part).forEach(sentence -> tokenized.add(sentence.words()));
      SegmentedCorpus.zia(data, part)
          .forEach(words -> tokenized.add(Stream.concat(words.stream(), Stream.of("۔")).toList()));
    }
    tokenized.forEach(words -> texts.add(OpenNlp.typed(words).text()));
    return texts.stream()
        .flatMap(
            text ->
                SentenceSplitter.shipped("unlt-rules").split(text).stream()
                    .map(span -> span.of(text)))
        .distinct()
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
