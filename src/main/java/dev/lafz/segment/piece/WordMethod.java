package dev.lafz.segment.piece;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The methods of segmentation, by the names that {@code modelVariant} takes. */
public enum WordMethod {
  DEFAULT,
  DURRANI_MAXMATCH,
  DURRANI_UNIGRAM,
  DURRANI_BIGRAM,
  UNLT_WT,
  UNLT_WT_SPACED,
  MUKUND,
  ZIA_CRF;

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static List<String> ids() {
    return Arrays.stream(values()).map(WordMethod::id).toList();
  }

  public static WordMethod of(String id) {
    int index = ids().indexOf(id.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException(
          "unknown segmenter '" + id + "'; choose from " + String.join(", ", ids()));
    }
    return values()[index];
  }
}
