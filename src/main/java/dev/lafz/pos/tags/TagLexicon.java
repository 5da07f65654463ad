package dev.lafz.pos.tags;

import dev.lafz.lexicon.PairTable;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The tagset of a training corpus, and how often each of its words had each tag. */
public final class TagLexicon {
  private final List<String> tagset;
  private final Vocabulary words;
  private final PairTable counts;
  private final int[] totals;

  private TagLexicon(List<String> tagset, Vocabulary words, PairTable counts) {
    this.tagset = tagset;
    this.words = words;
    this.counts = counts;
    this.totals = new int[words.size()];
    counts.forEach(
        (word, tag, count) -> {
          ModelInput.check(tag < tagset.size(), "a tag is out of range");
          totals[word] += count;
        });
  }

  public static TagLexicon of(List<TaggedSentence> keyed) {
    List<String> tagset =
        keyed.stream().flatMap(sentence -> sentence.tags().stream()).distinct().sorted().toList();
    Vocabulary words =
        Vocabulary.of(keyed.stream().flatMap(sentence -> sentence.words().stream()).toList());
    Map<List<Integer>, Integer> counts = new HashMap<>();
    for (TaggedSentence sentence : keyed) {
      for (int i = 0; i < sentence.size(); i++) {
        counts.merge(
            List.of(
                words.id(sentence.words().get(i)),
                Collections.binarySearch(tagset, sentence.tags().get(i))),
            1,
            Integer::sum);
      }
    }
    return new TagLexicon(tagset, words, PairTable.of(counts));
  }

  public static TagLexicon read(ModelInput in) {
    List<String> tagset = in.readStrings();
    ModelInput.check(!tagset.isEmpty(), "the tagset is empty");
    return new TagLexicon(tagset, Vocabulary.read(in), PairTable.read(in, Integer.MAX_VALUE));
  }

  public void write(ModelOutput out) {
    out.writeStrings(tagset);
    words.write(out);
    counts.write(out);
  }

  public List<String> tagset() {
    return tagset;
  }

  public int tags() {
    return tagset.size();
  }

  /** Returns a tag's index, or a negative number. */
  public int index(String tag) {
    return Collections.binarySearch(tagset, tag);
  }

  public int[] indexes(List<String> tags) {
    return tags.stream().mapToInt(this::index).toArray();
  }

  public Vocabulary words() {
    return words;
  }

  public int count(int word) {
    return word < 0 ? 0 : totals[word];
  }

  public int count(int word, int tag) {
    return counts.get(word, tag);
  }

  /** Visits each word and tag seen together, with their count. */
  public void forEach(PairTable.Visitor visitor) {
    for (int word = 0; word < words.size(); word++) {
      for (int tag = 0; tag < tags(); tag++) {
        if (count(word, tag) > 0) {
          visitor.visit(word, tag, count(word, tag));
        }
      }
    }
  }

  /** Counts each tag over the words that {@code chosen} picks. */
  public int[] tagCounts(IntPredicate chosen) {
    int[] sums = new int[tags()];
    counts.forEach((word, tag, count) -> sums[tag] += chosen.test(word) ? count : 0);
    return sums;
  }

  /** Returns the tag with the highest count, the first if several have it. */
  public int likeliest(IntUnaryOperator countOfTag) {
    return IntStream.range(0, tags())
        .reduce(
            (best, tag) -> countOfTag.applyAsInt(tag) > countOfTag.applyAsInt(best) ? tag : best)
        .orElseThrow();
  }
}
