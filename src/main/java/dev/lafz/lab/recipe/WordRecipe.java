package dev.lafz.lab.recipe;

import dev.lafz.io.TextReader;
import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.RawText;
import dev.lafz.lab.corpus.SegmentedCorpus;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.segment.training.SpacingLabels;
import dev.lafz.segment.training.TypedSentence;
import dev.lafz.segment.training.WordTrainingData;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what the shipped segmenters learn from. */
public final class WordRecipe {
  public static final String DATA =
      "Treebank and spacing labels (model-labelled); Zia train and dev; UNLT-POS magazine train; UNLT word lists; Makhzan; urduhack names";

  private static final int MIN_UNIGRAM_COUNT = 2;
  private static final int MAX_UNIGRAM_COUNT = 20;

  private WordRecipe() {}

  /** Reads the training data; {@code ziaParts} lets tuning keep the dev part out. */
  public static WordTrainingData read(Path data, Part... ziaParts) throws IOException {
    RawText raw = new RawText(data);
    List<List<String>> zia = new ArrayList<>();
    for (Part part : ziaParts) {
      zia.addAll(SegmentedCorpus.zia(data, part));
    }
    List<TaggedSentence> magazine =
        new UnltPosCorpus(data).magazine(Part.TRAIN).stream().map(TaggedSentence::keyed).toList();
    Lexicon lexicon = Lexicon.shipped();
    Map<String, Integer> moreWords = new HashMap<>();
    for (String[] row : raw.unltUnigrams()) {
      String key = Keys.key(row[0]);
      int count = Integer.parseInt(row[1]);
      if (count >= MIN_UNIGRAM_COUNT && Keys.isPlain(key, 0, key.length())) {
        moreWords.merge(key, Math.min(count / 2, MAX_UNIGRAM_COUNT), Math::max);
      }
    }
    List<String> otherNames =
        Stream.concat(raw.names("locations").stream(), raw.names("organizations").stream())
            .toList();
    Stream.concat(otherNames.stream(), raw.names("persons").stream())
        .forEach(name -> moreWords.merge(name, 2, Math::max));
    return new WordTrainingData(
        zia,
        magazine.stream().map(TaggedSentence::words).toList(),
        lexicon,
        raw.runTogether(),
        moreWords,
        raw.multiwords(),
        otherNames,
        personNames(raw, magazine));
  }

  /** Reads what the default learns from: the same, and the treebank's real spacing. */
  public static WordTrainingData withTreebank(Path data, Part... parts) throws IOException {
    List<TypedSentence> typed = new ArrayList<>();
    for (Treebank.Paragraph paragraph : Treebank.read(data, parts)) {
      paragraph
          .sentences()
          .forEach(
              sentence -> typed.add(typed(sentence, LexiconRecipe.weight(paragraph.source()))));
    }
    // The sources follow each other, and a fold should hold some of each.
    Collections.shuffle(typed, new Random(1));
    return read(data, parts)
        .with(typed, SpacingLabels.of(TextReader.resource(WordRecipe.class, "spacing-labels.txt")));
  }

  /** Takes a sentence of a user's CoNLL-U. */
  public static TypedSentence typed(Conllu.Block sentence) {
    return typed(sentence, 0);
  }

  private static TypedSentence typed(Conllu.Block sentence, int timesCounted) {
    StringBuilder text = new StringBuilder();
    BitSet starts = new BitSet();
    BitSet joints = new BitSet();
    for (int word = 0; word < sentence.words().size(); word++) {
      String form = sentence.words().get(word).get(Conllu.FORM);
      boolean stray = sentence.words().get(word).get(Conllu.MISC).contains("Stray=Yes");
      starts.set(text.length());
      for (int i = 1; i < form.length(); i++) {
        joints.set(
            text.length() + i,
            form.charAt(i - 1) == Script.ZWNJ || (form.charAt(i - 1) == ' ' && !stray));
      }
      text.append(form).append(sentence.hasSpaceAfter(word) ? " " : "");
    }
    return new TypedSentence(text.toString(), starts, joints, timesCounted);
  }

  /** The list is noisy, so words that the magazine uses mostly otherwise are left out. */
  private static Set<String> personNames(RawText raw, List<TaggedSentence> magazine)
      throws IOException {
    Map<String, Integer> balance = new HashMap<>();
    for (TaggedSentence sentence : magazine) {
      for (int i = 0; i < sentence.size(); i++) {
        balance.merge(
            sentence.words().get(i), sentence.tags().get(i).equals("NNP") ? 2 : -1, Integer::sum);
      }
    }
    return raw.names("persons").stream()
        .filter(name -> balance.getOrDefault(name, 0) >= 0)
        .collect(Collectors.toSet());
  }
}
