package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.LabelledText;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.tags.HintedSentence;
import dev.lafz.segment.Word;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.text.Script;
import dev.lafz.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Turns text that has only entity labels into hints for a tagger: the content words of a name are
 * proper nouns, few others are, and the rest is as either of two taggers has it.
 */
final class NameHints {
  private static final String PROPER = "PROPN";
  private static final Set<String> ANY = Set.of();
  private static final Set<String> COMMON = Script.wordSet("NOUN ADJ ADV VERB X INTJ");
  private static final Set<String> LINKS = Script.wordSet("ADP CCONJ PUNCT NUM SYM");

  /** A sentence's keys, and the type of the name that each is in, or the empty string. */
  record Sentence(List<String> keys, List<String> types) {}

  private final PosTagger first;
  private final PosTagger second;

  /** Proper nouns that are no entities, such as months, languages and feasts. */
  private final Set<String> otherNames = new HashSet<>();

  NameHints(PosTagger first, PosTagger second, List<Conllu.Block> treebank) {
    this.first = first;
    this.second = second;
    for (Conllu.Block sentence : treebank) {
      for (List<String> cells : sentence.words()) {
        if (cells.get(Conllu.UPOS).equals(PROPER) && !cells.get(Conllu.MISC).contains("NER=")) {
          otherNames.add(Keys.key(cells.get(Conllu.FORM)));
        }
      }
    }
  }

  static List<Sentence> sentences(LabelledText text) {
    List<Sentence> sentences = new ArrayList<>();
    for (Span span : SentenceSplitter.shipped().split(text.text())) {
      List<Word> words =
          WordSegmenter.shipped().segment(text.text(), span.begin(), span.end()).tokens();
      sentences.add(
          new Sentence(
              words.stream().map(word -> Keys.key(word.form())).toList(),
              words.stream().map(word -> typeOf(word, text)).toList()));
    }
    return sentences;
  }

  private static String typeOf(Word word, LabelledText text) {
    return text.names().stream()
        .filter(name -> name.span().begin() < word.end() && word.begin() < name.span().end())
        .map(LabelledText.Name::type)
        .findFirst()
        .orElse("");
  }

  HintedSentence hinted(Sentence sentence, float weight) {
    List<PosTag> guesses = first.tag(sentence.keys());
    List<PosTag> others = second.tag(sentence.keys());
    List<Set<String>> fine = new ArrayList<>();
    List<Set<String>> coarse = new ArrayList<>();
    for (int i = 0; i < guesses.size(); i++) {
      PosTag guess = guesses.get(i);
      String key = sentence.keys().get(i);
      if (isProper(sentence, i, guess)) {
        fine.add(ANY);
        coarse.add(Set.of(PROPER));
      } else if (guess.fine().equals("FF")) {
        // Names in other scripts are often left unlabelled.
        fine.add(ANY);
        coarse.add(ANY);
      } else if (guess.coarse().equals(PROPER)) {
        fine.add(ANY);
        // Titles and products are no entities: a word that both taggers take for a name may be one.
        boolean agreed = others.get(i).coarse().equals(PROPER);
        coarse.add(agreed || otherNames.contains(key) ? ANY : COMMON);
      } else {
        // Where the taggers differ, neither's guess is taught as fact.
        PosTag other = others.get(i).coarse().equals(PROPER) ? guess : others.get(i);
        fine.add(Set.copyOf(List.of(guess.fine(), other.fine())));
        coarse.add(Set.copyOf(List.of(guess.coarse(), other.coarse())));
      }
    }
    return new HintedSentence(sentence.keys(), fine, coarse, weight);
  }

  /** Inside a name, the small words that link its parts keep their own tags. */
  private static boolean isProper(Sentence sentence, int word, PosTag guess) {
    String type = sentence.types().get(word);
    return !type.isEmpty()
        && (!LINKS.contains(guess.coarse())
            || (!guess.coarse().equals("PUNCT") && type.equals("PER"))
            || (Script.isLetterName(sentence.keys().get(word))
                && nextToLetter(sentence.keys(), word)));
  }

  private static boolean nextToLetter(List<String> keys, int word) {
    return (word > 0 && Script.suggestsAcronym(keys.get(word - 1)))
        || (word + 1 < keys.size() && Script.suggestsAcronym(keys.get(word + 1)));
  }
}
