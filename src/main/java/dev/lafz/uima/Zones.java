package dev.lafz.uima;

import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationIndex;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/**
 * The stretches of a document to annotate: in order, none overlapping, cut at every zone's edge.
 */
record Zones(List<Span> spans) {
  static Zones of(JCas jcas, String[] typeNames, boolean strict) {
    int length = jcas.getDocumentText().length();
    // At each edge, how the number of zones around the text changes.
    SortedMap<Integer, Integer> edges = new TreeMap<>();
    for (String name : typeNames) {
      Type type = jcas.getTypeSystem().getType(name);
      if (type == null) {
        throw new IllegalArgumentException("the zone type " + name + " is not in the type system");
      }
      AnnotationIndex<Annotation> index = jcas.getAnnotationIndex(type);
      // Most documents have no zones, and an iterator over all the subtypes is dear.
      if (index.size() > 0) {
        for (Annotation zone : index) {
          edges.merge(Math.max(0, Math.min(length, zone.getBegin())), 1, Integer::sum);
          edges.merge(Math.max(0, Math.min(length, zone.getEnd())), -1, Integer::sum);
        }
      }
    }
    edges.putIfAbsent(length, 0);
    List<Span> spans = new ArrayList<>();
    int begin = 0;
    int depth = 0;
    for (Map.Entry<Integer, Integer> edge : edges.entrySet()) {
      if (edge.getKey() > begin && (depth > 0 || !strict)) {
        spans.add(new Span(begin, edge.getKey()));
      }
      begin = edge.getKey();
      depth += edge.getValue();
    }
    return new Zones(spans);
  }

  /** Returns the same text, not cut where two zones touch. */
  Zones joined() {
    List<Span> joined = new ArrayList<>();
    for (Span zone : spans) {
      int last = joined.size() - 1;
      if (last >= 0 && joined.get(last).end() == zone.begin()) {
        joined.set(last, new Span(joined.get(last).begin(), zone.end()));
      } else {
        joined.add(zone);
      }
    }
    return new Zones(joined);
  }

  /** Returns what is left of the zones beside some spans, which must be in order. */
  Zones without(List<Span> taken) {
    List<Span> rest = new ArrayList<>();
    int next = 0;
    int covered = 0;
    for (Span zone : spans) {
      for (; next < taken.size() && taken.get(next).begin() < zone.end(); next++) {
        if (taken.get(next).begin() > Math.max(covered, zone.begin())) {
          rest.add(new Span(Math.max(covered, zone.begin()), taken.get(next).begin()));
        }
        covered = Math.max(covered, taken.get(next).end());
      }
      if (covered < zone.end()) {
        rest.add(new Span(Math.max(covered, zone.begin()), zone.end()));
      }
    }
    return new Zones(rest);
  }

  /** Returns the parts of the zones that lie within some spans, which must be in order. */
  Zones within(List<Span> bounds) {
    List<Span> parts = new ArrayList<>(bounds.size());
    int first = 0;
    int covered = 0;
    for (Span bound : bounds) {
      int begin = Math.max(covered, bound.begin());
      while (first < spans.size() && spans.get(first).end() <= begin) {
        first++;
      }
      for (int i = first;
          begin < bound.end() && i < spans.size() && spans.get(i).begin() < bound.end();
          i++) {
        parts.add(
            new Span(
                Math.max(begin, spans.get(i).begin()), Math.min(bound.end(), spans.get(i).end())));
      }
      covered = Math.max(covered, bound.end());
    }
    return new Zones(parts);
  }

  /** Returns the sentences that a splitter finds in the zones. */
  List<Span> split(String text, SentenceSplitter splitter) {
    List<Span> sentences = new ArrayList<>();
    for (Span zone : spans) {
      sentences.addAll(splitter.split(text, zone.begin(), zone.end()));
    }
    return sentences;
  }
}
