package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.LabelledText;
import dev.lafz.lab.corpus.NewsEntities;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.lab.corpus.TaggedCorpus;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.learn.Progress;
import dev.lafz.learn.Window;
import dev.lafz.ner.Entity;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.published.Bootstrap;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.tags.HintedSentence;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.segment.Word;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Trains the shipped taggers. All learn from the magazine stretch; the default also takes hints
 * from the web stretch and from the news entities.
 */
public final class PosRecipe {

  private static final float OPENED_WEIGHT = 0.5f;
  private static final float WEB_WEIGHT = 0.5f;
  private static final float NEWS_WEIGHT = 0.2f;
  private static final int SHORTEST_ACRONYM = 3;
  private static final Set<String> OPEN_CLASSES = Script.wordSet("NN NNP JJ RB VBF VBI");
  private static final Set<String> COMMON_CLASSES = Script.wordSet("NN JJ RB Q");
  private static final Set<String> ANY = Set.of();

  private PosRecipe() {}

  /** Names what a method is trained on. */
  public static String data(String method) {
    return "UNLT-POS magazine train and dev"
        + (method.equals("default")
            ? "; UNLT-POS web stretch; news-entities (model-labelled); lexicon"
            : "");
  }

  public static PosTagger train(String method, Path data, Progress progress) throws IOException {
    UnltPosCorpus corpus = new UnltPosCorpus(data);
    List<TaggedSentence> magazine =
        corpus.magazineWithoutTest().stream().map(TaggedSentence::keyed).toList();
    if (!method.equalsIgnoreCase("default")) {
      return PosTagger.train(method, magazine, List.of(), progress);
    }
    List<TaggedSentence> gold = new ArrayList<>(TaggedCorpus.of(Treebank.sentences(data, Part.TRAIN, Part.DEV)));
    gold.addAll(magazine);
    return PosTagger.train(method, gold, List.of(), progress);
  }

  /** Three spelled letters in a row are a name, which the web stretch tags as nouns and verbs. */
  private static HintedSentence withAcronyms(HintedSentence sentence) {
    List<String> keys = sentence.keys();
    List<Set<String>> tags = new ArrayList<>(sentence.tags());
    for (int from = 0, to = 0; from < keys.size(); from = ++to) {
      while (to < keys.size() && Script.suggestsAcronym(keys.get(to))) {
        to++;
      }
      if (to - from >= SHORTEST_ACRONYM) {
        Collections.fill(tags.subList(from, to), Set.of("NNP"));
      }
    }
    return new HintedSentence(keys, tags, sentence.weight());
  }

  /**
   * Takes complex words apart, as the lower token levels do. The last part keeps the word's tag.
   */
  private static HintedSentence opened(TaggedSentence sentence) {
    List<String> keys = new ArrayList<>();
    List<Set<String>> tags = new ArrayList<>();
    for (int i = 0; i < sentence.size(); i++) {
      List<String> parts = Keys.pieces(sentence.words().get(i));
      String tag = sentence.tags().get(i);
      for (int part = 0; part < parts.size(); part++) {
        keys.add(parts.get(part));
        boolean kept =
            parts.size() == 1
                || tag.equals("NNP")
                || (part + 1 == parts.size() && (tag.equals("NN") || tag.equals("JJ")));
        tags.add(
            parts.size() > 1 && parts.get(part).equals("و")
                ? Set.of("CC")
                : kept ? Set.of(tag) : Set.copyOf(List.of(tag, "NN", "JJ")));
      }
    }
    return new HintedSentence(keys, tags, OPENED_WEIGHT);
  }

  /**
   * The web stretch's tagger calls every word it does not know a noun, and mistags particles and
   * digits. So its tag counts where the magazine's tagger agrees; an open-class tag other than NN
   * stays a possibility beside that tagger's; anything else is left open.
   */
  private static HintedSentence doubted(TaggedSentence sentence, PosTagger first) {
    List<String> ours = first.fineTags(sentence.words());
    List<Set<String>> tags = new ArrayList<>();
    for (int i = 0; i < sentence.size(); i++) {
      String theirs = sentence.tags().get(i);
      boolean informed =
          OPEN_CLASSES.contains(theirs)
              && OPEN_CLASSES.contains(ours.get(i))
              && !theirs.equals("NN");
      boolean newWord = !first.knows(sentence.words().get(i));
      tags.add(
          theirs.equals(ours.get(i)) || (informed && newWord)
              ? Set.of(theirs)
              : informed ? Set.of(theirs, ours.get(i)) : ANY);
    }
    return new HintedSentence(sentence.words(), tags, WEB_WEIGHT);
  }

  /**
   * The magazine joins names as well as words, so a joined word it has not seen looks like a name.
   * Around each word that our segmenter joins outside the labelled names, this says that it is
   * none.
   */
  private static List<HintedSentence> joinedWords(LabelledText text) {
    List<HintedSentence> hints = new ArrayList<>();
    List<Word> tokens = WordSegmenter.shipped().segment(text.text()).tokens();
    for (int i = 0; i < tokens.size(); i++) {
      Word token = tokens.get(i);
      if (token.form().indexOf(Script.ZWNJ) > 0
          && text.names().stream()
              .noneMatch(
                  name -> name.span().begin() < token.end() && token.begin() < name.span().end())) {
        List<Word> window = tokens.subList(Math.max(0, i - 3), Math.min(tokens.size(), i + 4));
        hints.add(
            new HintedSentence(
                window.stream().map(word -> Keys.key(word.form())).toList(),
                window.stream().map(word -> word.equals(token) ? COMMON_CLASSES : ANY).toList(),
                1));
      }
    }
    return hints;
  }

  /** The magazine joins most names of several words, so the ones that stand apart count in full. */
  private static void addWithLongNames(
      HintedSentence sentence, List<Entity> entities, List<HintedSentence> hints) {
    hints.add(sentence);
    for (Entity entity : entities) {
      int from = Math.max(0, entity.from() - Window.REACH);
      int to = Math.min(sentence.keys().size(), entity.to() + Window.REACH);
      if (entity.to() - entity.from() > 1) {
        hints.add(
            new HintedSentence(
                sentence.keys().subList(from, to), sentence.tags().subList(from, to), 0.5f));
      }
    }
  }

  /** The bootstrap: names are proper nouns. An organization's words may also be common ones. */
  private static HintedSentence bootstrapped(EntitySentence sentence, PosTagger first) {
    List<String> plain = first.fineTags(sentence.words());
    List<String> corrected = Bootstrap.correct(first, sentence).tags();
    List<Set<String>> tags = new ArrayList<>();
    for (int i = 0; i < plain.size(); i++) {
      boolean common =
          sentence.typeAt(i).equals(Entity.ORGANIZATION)
              && first.knows(sentence.words().get(i))
              && !Script.isLetterName(sentence.words().get(i));
      tags.add(Set.copyOf(List.of(corrected.get(i), common ? plain.get(i) : corrected.get(i))));
    }
    return new HintedSentence(sentence.words(), tags, NEWS_WEIGHT);
  }
}
