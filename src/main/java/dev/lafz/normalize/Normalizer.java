package dev.lafz.normalize;

import dev.lafz.text.CharClass;
import dev.lafz.text.Edition;

/**
 * Brings Urdu text to one spelling: Urdu letters for Arabic ones, composed hamza, no presentation
 * forms, tatweel or invisible characters. Idempotent, linear in time, immutable and thread-safe.
 *
 * <pre>{@code Normalizer.standard().normalize("كمرے كا كرایہ").text()}</pre>
 */
public final class Normalizer {
  /** What becomes of vowel marks and honorifics. */
  public enum Diacritics {
    KEEP,
    REMOVE
  }

  /** Which of the three sets of digits to write. */
  public enum Digits {
    KEEP,
    ASCII,
    URDU
  }

  /** Whether ASCII {@code . , ; ?} after an Urdu word become Urdu marks. */
  public enum Punctuation {
    KEEP,
    URDU
  }

  private static final Normalizer STANDARD = of(Edition.CURRENT);

  private final Edition edition;
  private final Diacritics diacritics;
  private final Digits digits;
  private final Punctuation punctuation;

  private Normalizer(
      Edition edition, Diacritics diacritics, Digits digits, Punctuation punctuation) {
    this.edition = edition;
    this.diacritics = diacritics;
    this.digits = digits;
    this.punctuation = punctuation;
  }

  static Normalizer of(Edition edition) {
    return new Normalizer(edition, Diacritics.KEEP, Digits.KEEP, Punctuation.KEEP);
  }

  /** Returns the normalizer that keeps diacritics, digits and punctuation as they are. */
  public static Normalizer standard() {
    return STANDARD;
  }

  /** Returns a copy that treats diacritics as given. */
  public Normalizer with(Diacritics choice) {
    return new Normalizer(edition, choice, digits, punctuation);
  }

  /** Returns a copy that treats digits as given. */
  public Normalizer with(Digits choice) {
    return new Normalizer(edition, diacritics, choice, punctuation);
  }

  /** Returns a copy that treats punctuation as given. */
  public Normalizer with(Punctuation choice) {
    return new Normalizer(edition, diacritics, digits, choice);
  }

  /** Normalizes any string. */
  public NormalizedText normalize(String text) {
    Draft draft =
        Letters.compose(
            Shapes.unshape(text, edition), diacritics == Diacritics.KEEP, this::respellDigit);
    new Spelling(edition).settle(draft.chars());
    if (punctuation == Punctuation.URDU) {
      respellPunctuation(draft.chars());
    }
    return new NormalizedText(text, draft);
  }

  private int respellDigit(int c) {
    boolean digit = c < 0x700 && CharClass.of(c) == CharClass.DIGIT;
    return !digit || digits == Digits.KEEP ? c : (digits == Digits.ASCII ? '0' : '۰') + (c & 0xF);
  }

  private static void respellPunctuation(StringBuilder text) {
    boolean afterUrdu = false;
    for (int i = 0; i < text.length(); i++) {
      int mark = ".,;?".indexOf(text.charAt(i));
      CharClass type = CharClass.of(text.charAt(i));
      boolean decimal =
          mark == 0
              && i + 1 < text.length()
              && text.charAt(i - Math.min(i, 1)) == ' '
              && CharClass.of(text.charAt(i + 1)) == CharClass.DIGIT;
      if (mark >= 0 && afterUrdu && !decimal) {
        text.setCharAt(i, "۔،؛؟".charAt(mark));
      } else if (type == CharClass.LETTER
          || type == CharClass.FOREIGN_LETTER
          || type == CharClass.DIGIT) {
        afterUrdu = type == CharClass.LETTER;
      }
    }
  }
}
