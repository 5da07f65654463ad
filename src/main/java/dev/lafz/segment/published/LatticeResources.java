package dev.lafz.segment.published;

import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.lattice.Costs;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.segment.training.TypedCounts;
import dev.lafz.segment.training.WordTrainingData;
import dev.lafz.text.Edition;
import dev.lafz.text.Script;
import java.util.List;
import java.util.Set;

/** What the published dictionary methods draw on; one set serves them all. */
record LatticeResources(
    Dictionary dictionary,
    Trigrams trigrams,
    Multiwords multiwords,
    AffixRoots affixRoots,
    Vocabulary personNames,
    PositionHmm positions,
    SpellingVariants variants,
    Edition edition) {
  /** Keeps the typos of typed text out of the dictionary, which these methods trust blindly. */
  private static final int MIN_COUNT = 3;

  private static final Set<String> DROPPED_PREFIXES = Script.wordSet("پر ان");

  static LatticeResources of(WordTrainingData data) {
    WordCounts counts = new TypedCounts(data).cleaned();
    List<List<String>> gold = data.allGold();
    WordCounts words = new WordCounts();
    counts.words().forEach((word, count) -> words.add(word, isFragment(word) ? 0 : count));
    counts
        .pairs()
        .forEach((pair, count) -> words.add(pair.left(), pair.right(), count > 2 ? count : 0));
    Dictionary dictionary =
        Dictionary.of(
            words,
            gold.stream()
                .map(sentence -> sentence.stream().filter(word -> !isFragment(word)).toList())
                .toList(),
            MIN_COUNT);
    List<List<String>> morphemes = gold.stream().map(WordTrainingData::morphemes).toList();
    List<String> complexWords =
        gold.stream().flatMap(List::stream).filter(LatticeResources::isListable).toList();
    return new LatticeResources(
        dictionary,
        Trigrams.of(dictionary.words, morphemes),
        Multiwords.of(complexWords, data.multiwords()),
        AffixRoots.of(complexWords, data.lexicon().classes().over(dictionary.words)),
        Vocabulary.of(
            data.personNames().stream().filter(name -> dictionary.words.id(name) >= 0).toList()),
        PositionHmm.of(morphemes),
        SpellingVariants.ofThesis(),
        Edition.CURRENT);
  }

  /** Durrani joins nothing to پر or ان, which are mostly words of their own. */
  private static boolean isListable(String word) {
    int joint = word.indexOf(Script.ZWNJ);
    return joint > 0 && !DROPPED_PREFIXES.contains(word.substring(0, joint));
  }

  /** Single letters would let any string pass as words without error. */
  private static boolean isFragment(String word) {
    return word.length() == 1
        && Script.letterCode(word.charAt(0)) != 0
        && !word.equals(Morphemes.LINK)
        && !word.equals("آ");
  }

  static LatticeResources read(ModelInput in) {
    Dictionary dictionary = Dictionary.read(in);
    return new LatticeResources(
        dictionary,
        Trigrams.read(in),
        Multiwords.read(in),
        AffixRoots.read(in, dictionary.words),
        Vocabulary.read(in),
        PositionHmm.read(in),
        in.edition() == Edition.FIRST ? SpellingVariants.NONE : SpellingVariants.read(in),
        in.edition());
  }

  void write(ModelOutput out) {
    dictionary.write(out);
    trigrams.write(out);
    multiwords.write(out);
    affixRoots.write(out);
    personNames.write(out);
    positions.write(out);
    if (edition != Edition.FIRST) {
      variants.write(out);
    }
  }

  /** Returns the cost of a word after another, with Laplace's smoothing. */
  double laplaceBigramCost(int previous, int word) {
    return cost(
        dictionary.pairCount(previous, word) + 1,
        dictionary.count(previous) + (long) dictionary.words.size());
  }

  /** Returns the cost, in nats, of a relative frequency. */
  static double cost(long count, long total) {
    return (Costs.log(total) - Costs.log(count)) / (double) Costs.NAT;
  }
}
