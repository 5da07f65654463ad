package dev.lafz.segment.piece;

import dev.lafz.model.ModelOutput;
import java.util.List;

/** A trained method of segmentation. Immutable. */
public interface WordModel {
  /** Cuts a sentence's typed chunks into morphemes, and marks those that form complex words. */
  List<Piece> segment(String text, List<Piece> chunks);

  /** Whether the method says from which level each joint holds; if not, lists of affixes do. */
  default boolean setsLevels() {
    return false;
  }

  void write(ModelOutput out);
}
