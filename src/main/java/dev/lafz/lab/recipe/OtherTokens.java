package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.tags.HintedSentence;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Recuts labelled words as the other token levels, and other tools, would have them. */
final class OtherTokens {
  private static final String FUTURE = "Tense=Fut";
  private static final String JOINT = String.valueOf(Script.ZWNJ);
  private static final int CONTEXT = 3;
  private static final float WEIGHT = 0.5f;
  private static final Set<String> ANY = Set.of();
  private static final Set<String> NOMINAL = Script.wordSet("NN NNP JJ");

  private OtherTokens() {}

  /**
   * Returns the sentences that have a future, with its گا joined to the verb as in UD's treebank:
   * in turn with a joint, solid, and solid with the letters that join (کرینگے).
   */
  static List<Conllu.Block> withFusedFutures(List<Conllu.Block> treebank) {
    List<Conllu.Block> fused = new ArrayList<>();
    for (Conllu.Block sentence : treebank) {
      List<List<String>> words = new ArrayList<>();
      for (List<String> cells : sentence.words()) {
        int last = words.size() - 1;
        if (cells.get(Conllu.FEATS).contains(FUTURE)
            && last >= 0
            && words.get(last).get(Conllu.FEATS).contains("Mood=Sub")) {
          words.set(last, fused(words.get(last), cells, fused.size() % 3));
        } else {
          words.add(cells);
        }
      }
      if (words.size() < sentence.words().size()) {
        fused.add(new Conllu.Block(sentence.line(), sentence.lines(), words));
      }
    }
    return fused;
  }

  private static List<String> fused(List<String> verb, List<String> ending, int style) {
    NavigableSet<String> features =
        new TreeSet<>(List.of(ending.get(Conllu.FEATS).split("\\|", -1)));
    List.of(verb.get(Conllu.FEATS).split("\\|", -1)).stream()
        .filter(feature -> feature.startsWith("Person="))
        .forEach(features::add);
    List<String> cells = new ArrayList<>(verb);
    String stem = verb.get(Conllu.FORM);
    List<String> spellings = List.of(stem + JOINT, stem, stem.replace('ے', 'ی').replace('ں', 'ن'));
    cells.set(Conllu.FORM, spellings.get(style) + ending.get(Conllu.FORM));
    cells.set(Conllu.FEATS, String.join("|", features));
    return cells;
  }

  /** Takes each complex word of a keyed sentence apart. The last part keeps the word's tag. */
  static List<HintedSentence> opened(TaggedSentence sentence) {
    List<HintedSentence> hints = new ArrayList<>();
    for (int i = 0; i < sentence.size(); i++) {
      List<String> parts = Keys.pieces(sentence.words().get(i));
      String tag = sentence.tags().get(i);
      if (parts.size() > 1 && NOMINAL.contains(tag)) {
        List<Set<String>> tags = new ArrayList<>();
        for (String part : parts) {
          boolean kept = tag.equals("NNP") || tags.size() + 1 == parts.size();
          tags.add(
              part.equals("و")
                  ? Set.of("CC")
                  : tag.equals("NNP")
                      ? Set.of(tag)
                      : kept ? Set.copyOf(List.of(tag, "NN")) : Script.wordSet("NN JJ PRE"));
        }
        hints.add(replaced(sentence, i, i + 1, parts, tags));
      }
    }
    return hints;
  }

  /** Joins each spelled abbreviation, doubled word and pair around و of a keyed sentence. */
  static List<HintedSentence> compounded(TaggedSentence sentence) {
    List<HintedSentence> hints = new ArrayList<>();
    for (int from = 0, to; from < sentence.size(); from = to) {
      to = compoundEnd(sentence, from);
      if (to > from + 1) {
        String key = String.join(JOINT, sentence.words().subList(from, to));
        hints.add(
            replaced(
                sentence, from, to, List.of(key), List.of(Set.of(sentence.tags().get(to - 1)))));
      }
    }
    return hints;
  }

  private static int compoundEnd(TaggedSentence sentence, int from) {
    List<String> keys = sentence.words();
    String tag = sentence.tags().get(from);
    int to = from;
    while (to < keys.size()
        && Script.isLetterName(keys.get(to))
        && sentence.tags().get(to).equals("NNP")) {
      to++;
    }
    if (to > from) {
      return to;
    }
    if (from + 2 < keys.size()
        && keys.get(from + 1).equals("و")
        && sentence.tags().get(from + 2).equals(tag)) {
      return from + 3;
    }
    boolean doubled =
        from + 1 < keys.size() && keys.get(from + 1).equals(keys.get(from)) && !tag.equals("PU");
    return from + (doubled ? 2 : 1);
  }

  /** Returns a stretch in its context, whose outermost tags are left open where it is cut off. */
  private static HintedSentence replaced(
      TaggedSentence sentence, int from, int to, List<String> keys, List<Set<String>> tags) {
    List<String> allKeys = new ArrayList<>();
    List<Set<String>> allTags = new ArrayList<>();
    for (int i = Math.max(0, from - CONTEXT); i < Math.min(sentence.size(), to + CONTEXT); i++) {
      if (i == from) {
        allKeys.addAll(keys);
        allTags.addAll(tags);
      } else if (i < from || i >= to) {
        allKeys.add(sentence.words().get(i));
        allTags.add(
            i == from - CONTEXT || i + 1 == to + CONTEXT ? ANY : Set.of(sentence.tags().get(i)));
      }
    }
    return new HintedSentence(allKeys, allTags, WEIGHT);
  }
}
