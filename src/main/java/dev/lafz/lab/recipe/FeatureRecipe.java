package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.TaggedCorpus;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.learn.Progress;
import dev.lafz.morph.MorphTagger;
import dev.lafz.morph.words.Analysis;
import dev.lafz.normalize.Keys;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Trains feature taggers. The shipped one also learns the features that a lemma decides. */
public final class FeatureRecipe {
  public static final String DATA = "treebank and word classes (model-labelled); lexicon";

  private static final String NONE = "_";
  private static final Set<String> NEGATIONS = Script.wordSet("نہیں نہ مت");
  private static final Set<String> THIRD_PERSON = Script.wordSet("وہ یہ وہی یہی");
  private static final Map<String, Set<String>> PRONOUN_TYPES =
      Map.of(
          "Prs", Script.wordSet("میں ہم تو تم آپ اپنا خود"),
          "Dem",
              Script.wordSet(
                  "وہ یہ وہی یہی ایسا ویسا اتنا یہاں وہاں یہیں وہیں ادھر اب ابھی تب یوں"),
          "Rel", Script.wordSet("جو جیسا جتنا جب جہاں جدھر"),
          "Int", Script.wordSet("کون کیا کیسا کیسے کتنا کب کہاں کدھر کیوں"),
          "Ind", Script.wordSet("کوئی کچھ کئی چند بعض فلاں کبھی کہیں"),
          "Tot", Script.wordSet("سب سبھی ہر تمام سارا"),
          "Rcp", Script.wordSet("آپس"));

  private FeatureRecipe() {}

  /** Trains the shipped model. */
  public static MorphTagger train(Path data, Progress progress) throws IOException {
    return onTreebank(Treebank.sentences(data, Part.TRAIN, Part.DEV), progress);
  }

  /** Trains as for the shipped model, on some of the treebank's sentences. */
  public static MorphTagger onTreebank(List<Conllu.Block> sentences, Progress progress) {
    return MorphTagger.train(
        Stream.concat(sentences.stream(), OtherTokens.withFusedFutures(sentences).stream())
            .map(sentence -> sentence.words().stream().map(FeatureRecipe::typed).toList())
            .toList(),
        genders(),
        progress);
  }

  /** An oblique plural does not show its gender, so the list is not trusted with it. */
  private static List<Analysis> genders() {
    return WordList.wordClasses().stream()
        .filter(entry -> !entry.heading().get(1).equals(NONE) && !entry.word().endsWith("وں"))
        .map(
            entry ->
                Analysis.of(
                    entry.word(), entry.heading().get(0), "Gender=" + entry.heading().get(1)))
        .toList();
  }

  /** Trains on a user's corpus, whose features are learnt as they stand. */
  public static MorphTagger train(List<Conllu.Block> corpus, Progress progress) {
    return MorphTagger.train(
        TaggedCorpus.analyses(corpus, Conllu.FEATS, "FEATS"), List.of(), progress);
  }

  private static Analysis typed(List<String> cells) {
    String features =
        Stream.concat(Stream.of(cells.get(Conllu.FEATS).split("\\|", -1)), Stream.of(type(cells)))
            .filter(feature -> !feature.equals(NONE))
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .collect(Collectors.joining("|"));
    return Analysis.of(
        cells.get(Conllu.FORM), cells.get(Conllu.UPOS), features.isEmpty() ? NONE : features);
  }

  /** Returns the feature that a word's lemma and tags decide, which the treebank leaves out. */
  private static String type(List<String> cells) {
    String lemma = Keys.key(cells.get(Conllu.LEMMA));
    String fine = cells.get(Conllu.XPOS);
    return switch (cells.get(Conllu.UPOS)) {
      case "ADP" -> fine.equals("PRE") ? "AdpType=Prep" : fine.equals("FF") ? NONE : "AdpType=Post";
      case "NUM" -> fine.equals("FR") ? "NumType=Frac" : "NumType=Card";
      case "ADJ" -> fine.equals("OD") ? "NumType=Ord" : NONE;
      case "PART" -> fine.equals("NEG") || NEGATIONS.contains(lemma) ? "Polarity=Neg" : NONE;
      case "PRON" -> THIRD_PERSON.contains(lemma) ? "PronType=Prs" : pronounType(lemma);
      case "DET", "ADV" -> pronounType(lemma);
      default -> NONE;
    };
  }

  private static String pronounType(String lemma) {
    return PRONOUN_TYPES.entrySet().stream()
        .filter(type -> type.getValue().contains(lemma))
        .map(type -> "PronType=" + type.getKey())
        .findAny()
        .orElse(NONE);
  }
}
