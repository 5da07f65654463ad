package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.normalize.TokenList;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.cas.text.AnnotationIndex;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/** Reads the annotations that are already in a CAS, whoever wrote them. */
final class Layers {
  /** What CoNLL files, and so some readers, have for a missing value. */
  static final String BLANK = "_";

  private Layers() {}

  static boolean isBlank(@Nullable String value) {
    return value == null || value.isBlank() || value.equals(BLANK);
  }

  /**
   * Returns the annotations of a type, in text order.
   *
   * @param type the {@code type} field of a JCas class; given the class, UIMA would reflect on it
   */
  static <T extends Annotation> List<T> list(JCas jcas, int type) {
    AnnotationIndex<T> index = jcas.getAnnotationIndex(type);
    int size = index.size();
    if (size == 0) {
      return List.of();
    }
    List<T> all = new ArrayList<>(size);
    for (T annotation : index) {
      all.add(annotation);
    }
    return all;
  }

  static List<Span> spans(JCas jcas, int type) {
    List<Annotation> annotations = list(jcas, type);
    List<Span> spans = new ArrayList<>(annotations.size());
    for (Annotation annotation : annotations) {
      spans.add(new Span(annotation.getBegin(), annotation.getEnd()));
    }
    return spans;
  }

  /**
   * Returns the tokens in the zones, sentence by sentence. Where the CAS has no sentence, the
   * default splitter says where they would be.
   */
  static List<List<Token>> tokensBySentence(JCas jcas, Zones zones) {
    return tokensBySentence(jcas, zones, zones);
  }

  /** The same, with other zones for the CAS's own sentences than for the text beside them. */
  static List<List<Token>> tokensBySentence(JCas jcas, Zones forSentences, Zones zones) {
    List<Token> tokens = list(jcas, Token.type);
    List<Span> sentences = spans(jcas, Sentence.type);
    List<List<Token>> groups = group(tokens, forSentences.within(sentences).spans());
    int grouped = 0;
    for (List<Token> group : groups) {
      grouped += group.size();
    }
    if (grouped < tokens.size()) {
      groups.addAll(
          group(
              tokens,
              zones.without(sentences).split(jcas.getDocumentText(), SentenceSplitter.shipped())));
    }
    return groups;
  }

  /** Returns the annotations that begin in each span; both must be in order. */
  static <T extends Annotation> List<List<T>> group(List<T> annotations, List<Span> spans) {
    List<List<T>> groups = new ArrayList<>(spans.size());
    int to = 0;
    for (Span span : spans) {
      int from = to;
      while (from < annotations.size() && annotations.get(from).getBegin() < span.begin()) {
        from++;
      }
      to = from;
      while (to < annotations.size() && annotations.get(to).getBegin() < span.end()) {
        to++;
      }
      groups.add(annotations.subList(from, to));
    }
    return groups;
  }

  /** Returns each token's form if it has one, else the text it covers, as the stages read them. */
  static List<String> words(String text, List<Token> tokens) {
    TokenList words = new TokenList(tokens.size());
    for (Token token : tokens) {
      String form = token.getFormValue();
      if (form == null) {
        words.add(text, token.getBegin(), token.getEnd());
      } else {
        words.add(form);
      }
    }
    return words;
  }
}
