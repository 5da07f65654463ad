package dev.lafz.parse.sentence;

import dev.lafz.learn.Features;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;

/**
 * How much likelier than by chance one word follows another in raw text. That shows compounds, and
 * which postposition a noun or verb governs (میں اضافہ, سے ملاقات).
 */
final class Bonds {
  private static final int TABLE_BITS = 19;
  private static final int STRENGTH_BITS = 4;
  private static final int STRENGTH = (1 << STRENGTH_BITS) - 1;
  private static final int CHECK = (1 << Short.SIZE - STRENGTH_BITS) - 1;
  private static final int CONTENT =
      Tag.setOf(Tag.NOUN, Tag.PROPN, Tag.ADJ, Tag.VERB, Tag.NUM, Tag.X);

  // A slot packs check bits of a pair and its strength. Of two pairs, the commoner has the slot.
  private final short[] slots;

  private Bonds(short[] slots) {
    ModelInput.check(slots.length == 1 << TABLE_BITS, "the table of pairs is malformed");
    this.slots = slots;
  }

  /** Keeps the pairs that end in a content word, given each word's hash and usual tag. */
  static Bonds learn(WordStatistics statistics, int[] hashes, Tag[] tags) {
    short[] slots = new short[1 << TABLE_BITS];
    int[] counts = new int[slots.length];
    statistics
        .pairs()
        .forEach(
            (left, right, count) -> {
              int key = Features.key(hashes[left], hashes[right]);
              if (tags[right].isIn(CONTENT)
                  && tags[left].isIn(CONTENT | Tag.ADP.bit())
                  && count > counts[place(key)]) {
                long ratio =
                    2L
                        * count
                        * statistics.total()
                        / statistics.count(left)
                        / statistics.count(right);
                counts[place(key)] = count;
                slots[place(key)] = (short) (key << STRENGTH_BITS | strength(ratio));
              }
            });
    return new Bonds(slots);
  }

  /** Steps by factors of two at first, where postpositions lie, and then by factors of four. */
  private static int strength(long ratio) {
    int magnitude = WordClasses.magnitude(ratio);
    return 1 + (magnitude < 5 ? magnitude : Math.min(9, 5 + (magnitude - 5) / 2));
  }

  private static int place(int key) {
    return key >>> Integer.SIZE - TABLE_BITS;
  }

  static Bonds read(ModelInput in) {
    return new Bonds(in.readShortBlock());
  }

  void write(ModelOutput out) {
    out.writeBlock(slots);
  }

  /** Returns the strength of two words' bond from 1 to 10, or 0 if they were not seen together. */
  int between(int leftHash, int rightHash) {
    int key = Features.key(leftHash, rightHash);
    int slot = slots[place(key)];
    return ((slot >> STRENGTH_BITS ^ key) & CHECK) == 0 ? slot & STRENGTH : 0;
  }
}
