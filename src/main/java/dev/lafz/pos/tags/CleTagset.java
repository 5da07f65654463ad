package dev.lafz.pos.tags;

import dev.lafz.lexicon.KeyList;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.pos.PosTag;
import dev.lafz.text.Script;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The CLE tagset, and the rules that take it to Universal Dependencies. */
public final class CleTagset {
  private static final Map<String, String> COARSE =
      table(
          "NOUN NN",
          "PROPN NNP",
          "VERB VBF VBI",
          "AUX AUXA AUXM AUXP AUXT",
          "PRON PRP PRS PRR PRF APNA",
          "DET PDM PRD Q",
          "ADJ JJ OD QM",
          "NUM CD FR",
          "ADV RB",
          "PART NEG PRT",
          "ADP PSP PRE VALA",
          "CCONJ CC",
          "SCONJ SC SCK SCP",
          "INTJ INJ",
          "SYM SYM",
          "PUNCT PU",
          "X FF");
  private static final Vocabulary COPULAS = words("ہے ہیں ہوں تھا تھی تھے تھیں");
  private static final Vocabulary COORDINATORS = words("اور لیکن مگر یا بلکہ نیز");
  private static final Vocabulary PRO_ADVERBS =
      words("اب ابھی جب تب کب کبھی یہاں وہاں جہاں کہاں کہیں یہیں وہیں ادھر کدھر جدھر ہمیشہ");
  private static final Vocabulary DEGREE_WORDS = words("بہت نہایت انتہائی کافی زیادہ");
  private static final Vocabulary GOVERNORS =
      words("کے کی سے میرے تیرے ہمارے تمہارے اپنے میری تیری ہماری تمہاری اپنی");

  /** The second words of compound postpositions, which CLE tags as nouns, adjectives or adverbs. */
  private static final Vocabulary RELATORS =
      words(
          """
      بعد ساتھ پاس خلاف مطابق تحت دوران درمیان ذریعے ذریعہ سامنے اندر باہر اوپر نیچے آگے پیچھے قریب نزدیک طرف جانب
      طرح باوجود باعث سبب متعلق قبل پہلے بیچ گرد خاطر بدولت ہمراہ مابین برعکس بقول سوا بجائے بغیر علاوہ بارے بموجب
      """);

  /** Every word that a rule is about; one look-up turns the others away. */
  private static final Vocabulary RULED =
      Vocabulary.of(
          Stream.of(COPULAS, COORDINATORS, PRO_ADVERBS, DEGREE_WORDS, RELATORS)
              .flatMap(words -> IntStream.range(0, words.size()).mapToObj(words::word))
              .toList());

  private CleTagset() {}

  private static Vocabulary words(String words) {
    return Vocabulary.of(Script.wordSet(words));
  }

  private static Map<String, String> table(String... rows) {
    Map<String, String> table = new HashMap<>();
    for (String row : rows) {
      List<String> cells = List.of(row.split(" "));
      cells.subList(1, cells.size()).forEach(tag -> table.put(tag, cells.get(0)));
    }
    return Map.copyOf(table);
  }

  /** Whether a tagset is CLE's, or a part of it large enough to tell. */
  public static boolean covers(List<String> tagset) {
    return COARSE.keySet().containsAll(tagset) && tagset.contains("PSP") && tagset.contains("VBF");
  }

  /** Whether a tag is one of UD's seventeen, each of which some CLE tag maps to. */
  public static boolean isUniversal(String tag) {
    return COARSE.containsValue(tag);
  }

  /** Returns the coarse tag that a CLE tag usually has. */
  public static String coarse(String tag) {
    return COARSE.getOrDefault(tag, "X");
  }

  /** Replaces the usual coarse tags of a sentence where the context calls for others. */
  public static void refine(KeyList keys, PosTag[] tags) {
    for (int i = 0; i < tags.length; i++) {
      if (RULED.contains(keys.print(i))) {
        String next = i + 1 == tags.length ? "" : tags[i + 1].coarse();
        tags[i] =
            new PosTag(
                tags[i].fine(),
                inContext(tags[i].coarse(), i == 0 ? 0 : keys.print(i - 1), keys.print(i), next));
      }
    }
  }

  private static String inContext(String usual, long previous, long key, String nextCoarse) {
    return switch (usual) {
      case "VERB" -> COPULAS.contains(key) ? "AUX" : usual;
      case "NOUN", "ADJ", "ADV" ->
          GOVERNORS.contains(previous) && RELATORS.contains(key)
              ? "ADP"
              : PRO_ADVERBS.contains(key) ? "ADV" : usual;
      case "SCONJ" -> COORDINATORS.contains(key) ? "CCONJ" : usual;
      case "DET" -> nextCoarse.equals("ADJ") && DEGREE_WORDS.contains(key) ? "ADV" : usual;
      default -> usual;
    };
  }
}
