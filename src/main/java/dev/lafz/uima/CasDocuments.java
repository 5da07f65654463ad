package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.LinkingMorpheme;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Split;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import dev.lafz.Internal;
import dev.lafz.ner.Entity;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.PosTag;
import dev.lafz.segment.ComplexWord;
import dev.lafz.task.AnnotatedSentence;
import dev.lafz.task.Document;
import dev.lafz.text.Span;
import dev.lafz.type.Prefix;
import dev.lafz.type.Suffix;
import dev.lafz.type.UrduCompound;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** Copies the layers that Lafz knows between a CAS and a plain {@link Document}. */
@Internal
public final class CasDocuments {
  private CasDocuments() {}

  /** Returns the sentences of a CAS and what lies in them, whoever wrote it. */
  public static Document read(String id, JCas jcas) {
    Document document = new Document(id, Objects.requireNonNullElse(jcas.getDocumentText(), ""));
    List<Span> spans = Layers.spans(jcas, Sentence.type);
    List<Token> all = Layers.list(jcas, Token.type);
    List<List<Token>> tokens = Layers.group(all, spans);
    List<List<NamedEntity>> entities = Layers.group(Layers.list(jcas, NamedEntity.type), spans);
    List<List<UrduCompound>> compounds = Layers.group(Layers.list(jcas, UrduCompound.type), spans);
    List<List<SurfaceForm>> surfaces = Layers.group(Layers.list(jcas, SurfaceForm.type), spans);
    Map<Token, Dependency> arcs = basicArcs(jcas);
    boolean someFeatures = all.stream().anyMatch(token -> token.getMorph() != null);
    for (int s = 0; s < spans.size(); s++) {
      AnnotatedSentence sentence = document.addSentence(spans.get(s).begin(), spans.get(s).end());
      List<Token> own = tokens.get(s);
      own.forEach(token -> sentence.add(token.getBegin(), token.getEnd(), token.getFormValue()));
      sentence.setTags(own.stream().map(CasDocuments::tag).toList());
      sentence.setLemmas(own.stream().map(Token::getLemmaValue).toList());
      if (someFeatures) {
        sentence.setFeatures(own.stream().map(CasDocuments::features).toList());
      }
      readTree(own, arcs, sentence);
      sentence.setNames(entities.get(s).stream().map(CasDocuments::name).toList());
      sentence.setComplexWords(complexWords(compounds.get(s), own));
      sentence.setMultiwords(multiwords(surfaces.get(s), sentence));
    }
    document.setEntityLayer(jcas.getAnnotationIndex(NamedEntity.class).size() > 0);
    return document;
  }

  private static PosTag tag(Token token) {
    POS pos = token.getPos();
    return new PosTag(
        orBlank(pos == null ? null : pos.getPosValue()),
        orBlank(pos == null ? null : pos.getCoarseValue()));
  }

  private static String features(Token token) {
    return orBlank(token.getMorph() == null ? null : token.getMorph().getValue());
  }

  /** Returns each token's arc to its head, leaving out those of an enhanced graph. */
  private static Map<Token, Dependency> basicArcs(JCas jcas) {
    Map<Token, Dependency> arcs = new HashMap<>();
    for (Dependency arc : jcas.getAnnotationIndex(Dependency.class)) {
      if (!"enhanced".equals(arc.getFlavor())) {
        arcs.putIfAbsent(arc.getDependent(), arc);
      }
    }
    return arcs;
  }

  private static void readTree(
      List<Token> tokens, Map<Token, Dependency> arcs, AnnotatedSentence sentence) {
    if (tokens.stream().noneMatch(arcs::containsKey)) {
      return;
    }
    Map<Token, Integer> numbers = new HashMap<>();
    tokens.forEach(token -> numbers.put(token, numbers.size() + 1));
    int[] heads = new int[tokens.size()];
    List<String> relations = new ArrayList<>(heads.length);
    for (int i = 0; i < heads.length; i++) {
      Dependency arc = arcs.get(tokens.get(i));
      int head =
          arc == null
              ? AnnotatedSentence.NO_HEAD
              : numbers.getOrDefault(arc.getGovernor(), AnnotatedSentence.NO_HEAD);
      // In DKPro the root is its own head.
      heads[i] = head == i + 1 ? 0 : head;
      relations.add(orBlank(arc == null ? null : arc.getDependencyType()));
    }
    sentence.setTree(heads, relations);
  }

  private static AnnotatedSentence.Name name(NamedEntity entity) {
    return new AnnotatedSentence.Name(
        entity.getBegin(),
        entity.getEnd(),
        Objects.requireNonNullElse(
            entity.getValue(), Entity.canonicalType(entity.getType().getShortName())));
  }

  private static List<ComplexWord> complexWords(List<UrduCompound> compounds, List<Token> tokens) {
    List<List<Token>> covered =
        Layers.group(
            tokens,
            compounds.stream().map(word -> new Span(word.getBegin(), word.getEnd())).toList());
    return IntStream.range(0, compounds.size())
        .mapToObj(i -> complexWord(compounds.get(i), covered.get(i)))
        .toList();
  }

  /** A CAS keeps no form for a part, but the forms of the word's tokens mostly spell them all. */
  private static ComplexWord complexWord(UrduCompound compound, List<Token> tokens) {
    List<String> pieces =
        tokens.stream().flatMap(token -> Keys.pieces(token.getText()).stream()).toList();
    int size = compound.getSplits().size();
    boolean spelled =
        pieces.size() == size
            && tokens.get(0).getBegin() == compound.getBegin()
            && tokens.get(tokens.size() - 1).getEnd() == compound.getEnd();
    List<ComplexWord.Part> parts = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      Split split = compound.getSplits(i);
      String form = Keys.form(spelled ? pieces.get(i) : split.getCoveredText()).replace(" ", "");
      parts.add(new ComplexWord.Part(split.getBegin(), split.getEnd(), form, role(split)));
    }
    return new ComplexWord(ComplexWord.Kind.valueOf(compound.getKind()), parts);
  }

  private static ComplexWord.Role role(Split split) {
    if (split instanceof Prefix) {
      return ComplexWord.Role.PREFIX;
    }
    if (split instanceof Suffix) {
      return ComplexWord.Role.SUFFIX;
    }
    return split instanceof LinkingMorpheme ? ComplexWord.Role.LINK : ComplexWord.Role.ROOT;
  }

  private static List<AnnotatedSentence.Multiword> multiwords(
      List<SurfaceForm> surfaces, AnnotatedSentence sentence) {
    List<AnnotatedSentence.Multiword> multiwords = new ArrayList<>();
    int to = 0;
    for (SurfaceForm surface : surfaces) {
      while (to < sentence.size() && sentence.begin(to) < surface.getBegin()) {
        to++;
      }
      int from = to;
      while (to < sentence.size() && sentence.end(to) <= surface.getEnd()) {
        to++;
      }
      if (to - from > 1) {
        String typed = Objects.requireNonNullElse(surface.getValue(), surface.getCoveredText());
        multiwords.add(new AnnotatedSentence.Multiword(from, to, typed));
      }
    }
    return multiwords;
  }

  private static String orBlank(@Nullable String value) {
    return value == null || value.isBlank() ? AnnotatedSentence.BLANK : value;
  }

  private static @Nullable String orNull(String value) {
    return value.equals(AnnotatedSentence.BLANK) ? null : value;
  }

  /**
   * Adds a document's annotations to a CAS that holds just its text.
   *
   * @param subtypes whether to write DKPro's subtypes rather than its base types
   */
  public static void write(Document document, JCas jcas, boolean subtypes) {
    CasWriter writer = new CasWriter(jcas, subtypes);
    for (AnnotatedSentence sentence : document.sentences()) {
      new Sentence(jcas, sentence.begin(), sentence.end()).addToIndexes();
      List<Token> tokens = addTokens(sentence, writer);
      for (int i = 0; i < tokens.size(); i++) {
        addLayers(sentence, i, tokens, writer);
      }
      for (AnnotatedSentence.Multiword multiword : sentence.multiwords()) {
        SurfaceForm surface =
            new SurfaceForm(
                jcas, sentence.begin(multiword.from()), sentence.end(multiword.to() - 1));
        surface.setValue(multiword.typed());
        surface.addToIndexes();
      }
      sentence.complexWords().forEach(writer::compound);
      sentence
          .names()
          .forEach(name -> writer.entity(new Span(name.begin(), name.end()), name.type()));
    }
  }

  private static List<Token> addTokens(AnnotatedSentence sentence, CasWriter writer) {
    List<Token> tokens = new ArrayList<>(sentence.size());
    for (int i = 0; i < sentence.size(); i++) {
      tokens.add(writer.token(sentence.begin(i), sentence.end(i), sentence.form(i)));
    }
    return tokens;
  }

  private static void addLayers(
      AnnotatedSentence sentence, int i, List<Token> tokens, CasWriter writer) {
    Token token = tokens.get(i);
    if (!sentence.tags().isEmpty()) {
      writer.pos(token, orNull(sentence.xpos(i)), orNull(sentence.upos(i)));
    }
    String lemma = sentence.lemma(i);
    if (lemma != null) {
      writer.lemma(token, lemma);
    }
    if (sentence.hasFeatures()) {
      writer.features(token, sentence.features(i));
    }
    int head = sentence.head(i);
    if (head != AnnotatedSentence.NO_HEAD) {
      writer.dependency(
          head == 0 ? token : tokens.get(head - 1), token, orNull(sentence.relation(i)));
    }
  }
}
