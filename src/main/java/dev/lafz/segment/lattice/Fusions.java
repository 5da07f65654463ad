package dev.lafz.segment.lattice;

import dev.lafz.lexicon.WordCounts;
import dev.lafz.text.Script;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Spellings in which ے or ں took its joining shape to fuse with the next word: کیلئے for کے لئے,
 * کریگا for کرے گا, ہونگے for ہوں گے. The lattice sees each as one word, which is then taken apart.
 */
public final class Fusions {
  private static final Set<String> FUTURE = Script.wordSet("گا گی گے");
  private static final Set<String> AFTER_KE =
      Script.wordSet(
          "لیے لئے لیئے لۓ خلاف ساتھ بعد مطابق باوجود پاس بغیر ذریعے تحت بارے سامنے علاوہ باعث دوران درمیان قریب");
  private static final Set<String> LIGHT_STEMS = Script.wordSet("لے دے");
  private static final Set<String> AFTER_LIGHT_STEM = Script.wordSet("کر دیا دیں دیے دیئے لیا لیں");

  private Fusions() {}

  /** Adds the fused spellings to {@code counts}, and returns where each is cut. */
  static Map<String, Integer> addTo(WordCounts counts) {
    Map<String, Integer> cuts = new TreeMap<>();
    Map<String, Integer> extra = new HashMap<>();
    counts
        .pairs()
        .forEach(
            (pair, count) -> {
              if (canFuse(pair.left(), pair.right())) {
                String fused = fuse(pair.left(), pair.right());
                // A real word such as روانگی is far commoner than the pair it resembles.
                if (2 * count >= counts.count(fused)) {
                  cuts.merge(fused, pair.left().length(), Math::max);
                  extra.merge(fused, 1 + count / 10, Math::max);
                }
              }
            });
    extra.forEach(counts::add);
    return cuts;
  }

  /** Whether two words, as they were typed, are the halves of a fused spelling. */
  public static boolean isFusion(String left, String right) {
    return (left.endsWith("ی") || left.endsWith("ن")) && canFuse(unfuse(left), right);
  }

  static boolean canFuse(String left, String right) {
    if (FUTURE.contains(right)) {
      return left.length() > 1
          && Script.isFinalOnly(left.charAt(left.length() - 1))
          && !left.equals("کے");
    }
    return left.equals("کے")
        ? AFTER_KE.contains(right)
        : LIGHT_STEMS.contains(left) && AFTER_LIGHT_STEM.contains(right);
  }

  public static String fuse(String left, String right) {
    return left.substring(0, left.length() - 1) + (left.endsWith("ے") ? 'ی' : 'ن') + right;
  }

  /** Restores the first word of a fused spelling. */
  public static String unfuse(String left) {
    return left.substring(0, left.length() - 1) + (left.endsWith("ی") ? 'ے' : 'ں');
  }
}
