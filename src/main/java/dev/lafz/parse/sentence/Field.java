package dev.lafz.parse.sentence;

/** The bit fields of the values in a {@link WordTable}. */
enum Field {
  // Of a profile.
  USUAL_TAG(0, 5),
  GENDER(5, 2),
  HABIT(7, 6),
  COARSE_CLUSTER(14, 8),
  FINE_CLUSTER(22, 10),

  // Of a reading.
  AGREEMENT(0, 8),
  FORM(8, 8),
  LEMMA(16, 16);

  private final int shift;
  private final int mask;

  Field(int shift, int bits) {
    this.shift = shift;
    mask = (1 << bits) - 1;
  }

  /** Returns a value in which this field holds the low bits of {@code content}. */
  int holding(int content) {
    return (content & mask) << shift;
  }

  int of(int value) {
    return (value >>> shift) & mask;
  }
}
