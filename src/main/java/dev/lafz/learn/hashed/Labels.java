package dev.lafz.learn.hashed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What labels have in common, so that a rare label learns from those that resemble it. */
public final class Labels {
  /** For each label, the parts for which features have weights. */
  final int[][] parts;

  /** For each label and then the edge, its faces; a transition has a weight for each pair. */
  final int[][] faces;

  private Labels(int[][] parts, int[][] faces) {
    this.parts = parts;
    this.faces = faces;
  }

  /**
   * Describes some labels by names of their parts and faces. Every label has as many faces, and
   * each meets only the face at the same index in a neighbour.
   */
  public static <L> Labels of(
      List<L> labels, Function<L, List<String>> parts, Function<L, List<String>> faces) {
    if (labels.size() > HashedCrf.MOST_LABELS) {
      throw new IllegalArgumentException(
          labels.size() + " different labels are too many; check the corpus's label column");
    }
    Map<String, Integer> partIds = new HashMap<>();
    Map<String, Integer> faceIds = new HashMap<>();
    int[][] partsOf = new int[labels.size()][];
    int[][] facesOf = new int[labels.size() + 1][];
    for (int i = 0; i < labels.size(); i++) {
      partsOf[i] = number(parts.apply(labels.get(i)), partIds, 0);
      facesOf[i] = number(faces.apply(labels.get(i)), faceIds, 1);
    }
    facesOf[labels.size()] = new int[facesOf[0].length];
    return new Labels(partsOf, facesOf);
  }

  private static int[] number(List<String> names, Map<String, Integer> ids, int first) {
    return names.stream()
        .mapToInt(name -> ids.computeIfAbsent(name, added -> first + ids.size()))
        .toArray();
  }

  int size() {
    return parts.length;
  }
}
