package dev.lafz.uima;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.Sofa;
import org.apache.uima.jcas.cas.TOP;

/** Follows the features by which annotations point to each other, whatever their types. */
final class References {
  private References() {}

  /**
   * Returns all that the indexed {@code starts} point to, directly or not, but not through {@code
   * ends}.
   */
  static Set<TOP> targets(JCas jcas, Predicate<TOP> starts, Predicate<TOP> ends) {
    return walk(jcas, starts, ends, target -> target);
  }

  /** Makes all that points to a key point to its value. */
  static void redirect(JCas jcas, Map<TOP, TOP> replacements) {
    walk(jcas, any -> true, any -> false, target -> replacements.getOrDefault(target, target));
  }

  private static Set<TOP> walk(
      JCas jcas, Predicate<TOP> starts, Predicate<TOP> ends, UnaryOperator<TOP> redirection) {
    Set<TOP> targets = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<TOP> open = new ArrayDeque<>();
    jcas.getIndexedFSs().stream().filter(starts).forEach(open::add);
    UnaryOperator<TOP> visit =
        old -> {
          TOP target = redirection.apply(old);
          if (targets.add(target) && !ends.test(target)) {
            open.add(target);
          }
          return target;
        };
    while (!open.isEmpty()) {
      follow(open.poll(), visit);
    }
    return targets;
  }

  @SuppressWarnings({
    "unchecked",
    "ReferenceEquality"
  }) // An array's element type is checked by fits.
  private static void follow(TOP structure, UnaryOperator<TOP> visit) {
    if (structure instanceof FSArray<?>) {
      FSArray<TOP> array = (FSArray<TOP>) structure;
      for (int i = 0; i < array.size(); i++) {
        TOP old = array.get(i);
        if (old != null) {
          TOP target = visit.apply(old);
          if (target != old && fits(target, array.getType().getComponentType())) {
            array.set(i, target);
          }
        }
      }
      return;
    }
    for (Feature feature : structure.getType().getFeatures()) {
      TOP old = feature.getRange().isPrimitive() ? null : structure.getFeatureValue(feature);
      if (old != null && !(old instanceof Sofa)) {
        TOP target = visit.apply(old);
        if (target != old && fits(target, feature.getRange())) {
          structure.setFeatureValue(feature, target);
        }
      }
    }
  }

  private static boolean fits(TOP value, Type range) {
    return value.getCAS().getTypeSystem().subsumes(range, value.getType());
  }
}
