package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.LinkingMorpheme;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Split;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.Internal;
import dev.lafz.ner.Entity;
import dev.lafz.normalize.Keys;
import dev.lafz.segment.ComplexWord;
import dev.lafz.text.Span;
import dev.lafz.type.Prefix;
import dev.lafz.type.Suffix;
import dev.lafz.type.UrduCompound;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/** The annotations of a CAS as plain values, for the front ends to write out. */
@Internal
public record AnnotatedText(String text, List<Line> sentences) {
  /** A sentence. */
  public record Line(
      Span span, List<TaggedWord> tokens, List<Name> entities, List<ComplexWord> complexWords) {
    /** Returns the BIO label of each token. */
    public List<String> entityLabels() {
      List<String> labels = new ArrayList<>(tokens.size());
      int next = 0;
      boolean begun = false;
      for (TaggedWord token : tokens) {
        for (;
            next < entities.size() && entities.get(next).span().end() <= token.span().begin();
            next++) {
          begun = false;
        }
        boolean inside =
            next < entities.size() && entities.get(next).span().begin() < token.span().end();
        labels.add(inside ? (begun ? "I-" : "B-") + entities.get(next).type() : "O");
        begun |= inside;
      }
      return labels;
    }
  }

  /** A token; a tag that the CAS lacks is an underscore. */
  public record TaggedWord(Span span, String form, String xpos, String upos) {}

  /** A named entity. */
  public record Name(Span span, String type) {}

  public static AnnotatedText of(JCas jcas) {
    String text = Objects.requireNonNullElse(jcas.getDocumentText(), "");
    List<Span> spans = Layers.spans(jcas, Sentence.class);
    List<List<Token>> tokens = Layers.group(Layers.list(jcas, Token.class), spans);
    List<List<NamedEntity>> entities = Layers.group(Layers.list(jcas, NamedEntity.class), spans);
    List<List<UrduCompound>> compounds = Layers.group(Layers.list(jcas, UrduCompound.class), spans);
    List<Line> sentences = new ArrayList<>(spans.size());
    for (int s = 0; s < spans.size(); s++) {
      sentences.add(
          new Line(
              spans.get(s),
              words(text, tokens.get(s)),
              entities.get(s).stream()
                  .map(
                      entity ->
                          new Name(
                              span(entity),
                              Objects.requireNonNullElse(
                                  entity.getValue(),
                                  Entity.canonicalType(entity.getType().getShortName()))))
                  .toList(),
              compounds.get(s).stream().map(AnnotatedText::complexWord).toList()));
    }
    return new AnnotatedText(text, sentences);
  }

  private static List<TaggedWord> words(String text, List<Token> tokens) {
    List<String> forms = Layers.words(text, tokens);
    List<TaggedWord> words = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      POS pos = tokens.get(i).getPos();
      words.add(
          new TaggedWord(
              span(tokens.get(i)),
              forms.get(i),
              orBlank(pos == null ? null : pos.getPosValue()),
              orBlank(pos == null ? null : pos.getCoarseValue())));
    }
    return words;
  }

  private static ComplexWord complexWord(UrduCompound compound) {
    List<ComplexWord.Part> parts = new ArrayList<>();
    for (int i = 0; i < compound.getSplits().size(); i++) {
      Split split = compound.getSplits(i);
      ComplexWord.Role role =
          split instanceof Prefix
              ? ComplexWord.Role.PREFIX
              : split instanceof Suffix
                  ? ComplexWord.Role.SUFFIX
                  : split instanceof LinkingMorpheme
                      ? ComplexWord.Role.LINK
                      : ComplexWord.Role.ROOT;
      parts.add(
          new ComplexWord.Part(
              split.getBegin(),
              split.getEnd(),
              Keys.form(split.getCoveredText()).replace(" ", ""),
              role));
    }
    return new ComplexWord(ComplexWord.Kind.valueOf(compound.getKind()), parts);
  }

  private static Span span(Annotation annotation) {
    return new Span(annotation.getBegin(), annotation.getEnd());
  }

  private static String orBlank(@Nullable String tag) {
    return tag == null || tag.isBlank() ? "_" : tag;
  }
}
