package dev.lafz.parse.search;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.parse.sentence.Templates;
import java.util.List;
import java.util.function.Function;

/**
 * The features of a move, grouped by what they depend on, so that all but the last group are summed
 * once for all the states that share a word or a pair.
 *
 * @param top of the top word alone
 * @param front of the front word alone
 * @param ahead of the top and the front, which LEFT would join
 * @param behind of the word below the top and the top, which RIGHT would join
 * @param state of the dependents found so far, and of three words together
 * @param marker in place of all the others where the top is a postposition or an auxiliary, whose
 *     move is seldom in doubt
 */
record MoveTemplates(
    Templates top,
    Templates front,
    Templates ahead,
    Templates behind,
    Templates state,
    Templates marker) {
  static final List<String> PAIR_INPUTS =
      List.of("a", "b", "distance", "barriers", "affinity", "enclosure");
  static final List<String> STATE_INPUTS =
      List.of(
          "top",
          "front",
          "below",
          "third",
          "topLeft",
          "topRight",
          "frontLeft",
          "belowLeft",
          "belowRight",
          "topLeftTags",
          "topRightTags",
          "frontTags",
          "belowLeftTags",
          "belowRightTags",
          "topBare",
          "frontBare");

  static MoveTemplates of(Function<String, List<String>> group) {
    return new MoveTemplates(
        new Templates("top", PAIR_INPUTS, group.apply("top")),
        new Templates("front", PAIR_INPUTS, group.apply("front")),
        new Templates("ahead", PAIR_INPUTS, group.apply("ahead")),
        new Templates("behind", PAIR_INPUTS, group.apply("behind")),
        new Templates("state", STATE_INPUTS, group.apply("state")),
        new Templates("marker", STATE_INPUTS, group.apply("marker")));
  }

  static MoveTemplates read(ModelInput in) {
    return of(name -> in.readStrings());
  }

  void write(ModelOutput out) {
    List.of(top, front, ahead, behind, state, marker).forEach(group -> group.write(out));
  }
}
