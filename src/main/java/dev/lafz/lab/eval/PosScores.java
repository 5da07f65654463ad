package dev.lafz.lab.eval;

import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.tags.TaggedSentence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * How a tagger did on a gold corpus.
 *
 * @param confusions for each gold tag, how often each tag was given
 * @param sentences the score of each sentence, for significance tests
 */
public record PosScores(
    Score known,
    Score unknown,
    SortedMap<String, SortedMap<String, Integer>> confusions,
    List<Score> sentences) {
  /** Scores the fine tags. */
  public static PosScores of(PosTagger tagger, List<TaggedSentence> gold) {
    return of(tagger, gold, PosTag::fine);
  }

  public static PosScores of(
      PosTagger tagger, List<TaggedSentence> gold, Function<PosTag, String> compared) {
    Score known = Score.NONE;
    Score unknown = Score.NONE;
    SortedMap<String, SortedMap<String, Integer>> confusions = new TreeMap<>();
    List<Score> sentences = new ArrayList<>();
    for (TaggedSentence sentence : gold) {
      List<PosTag> tags = tagger.tag(sentence.words());
      Score sofar = Score.NONE;
      for (int i = 0; i < tags.size(); i++) {
        String given = compared.apply(tags.get(i));
        Score token = new Score(given.equals(sentence.tags().get(i)) ? 1 : 0, 1, 1);
        boolean seen = tagger.knows(sentence.words().get(i));
        known = seen ? known.plus(token) : known;
        unknown = seen ? unknown : unknown.plus(token);
        sofar = sofar.plus(token);
        confusions
            .computeIfAbsent(sentence.tags().get(i), tag -> new TreeMap<>())
            .merge(given, 1, Integer::sum);
        confusions.computeIfAbsent(given, tag -> new TreeMap<>());
      }
      sentences.add(sofar);
    }
    return new PosScores(known, unknown, confusions, sentences);
  }

  public double accuracy() {
    return known.plus(unknown).recall();
  }

  /** Returns how often a gold tag got a given tag. */
  public int confusion(String gold, String given) {
    return confusions.getOrDefault(gold, Collections.emptySortedMap()).getOrDefault(given, 0);
  }

  public Score of(String tag) {
    return new Score(
        confusion(tag, tag),
        confusions.keySet().stream().mapToLong(gold -> confusion(gold, tag)).sum(),
        confusions.keySet().stream().mapToLong(given -> confusion(tag, given)).sum());
  }
}
