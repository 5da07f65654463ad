package dev.lafz.sentence.ends;

import dev.lafz.sentence.passage.Passage;

/** Settles the points at which rules alone cannot tell whether a sentence ends. */
interface Referee {
  /** Leaves every point to the rules. */
  Referee RULES = (passage, point) -> point.byRule();

  /**
   * A point in a text, as atoms.
   *
   * @param sentence where the sentence began
   * @param last its last word, which any marks follow
   * @param next where the next sentence would begin
   * @param end the next start that is already known
   * @param byRule whether the rules would end the sentence here
   */
  record Point(int sentence, int last, int next, int end, boolean byRule) {}

  boolean ends(Passage passage, Point point);
}
