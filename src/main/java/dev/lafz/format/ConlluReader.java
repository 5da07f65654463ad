package dev.lafz.format;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.lab.corpus.Conllu;
import dev.lafz.text.Span;
import dev.lafz.uima.Pipeline;
import dev.lafz.uima.PosTypes;
import dev.lafz.uima.UrduNamedEntityRecognizer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;

/** Puts a CoNLL-U file into a CAS, and annotates what its columns leave blank. */
final class ConlluReader {
  static final String BLANK = "_";

  private static final Pattern ENTITY_LABEL = Pattern.compile("(?:^|\\|)NER?=([BI])-([^|]+)");

  private ConlluReader() {}

  static Document read(String id, String content, Pipeline pipeline)
      throws IOException, UIMAException {
    List<Conllu.Block> blocks = Conllu.parse(id, content.lines().toList());
    JCas jcas =
        pipeline.start(
            id, blocks.stream().map(block -> block.text() + "\n").collect(Collectors.joining()));
    List<Token> tokens = new ArrayList<>();
    int offset = 0;
    for (Conllu.Block block : blocks) {
      int end = offset + block.text().length();
      new Sentence(jcas, offset, end).addToIndexes();
      for (int i = 0; i < block.words().size(); i++) {
        Token token =
            new Token(jcas, offset, offset + block.words().get(i).get(Conllu.FORM).length());
        token.addToIndexes();
        tokens.add(token);
        offset = token.getEnd() + (block.hasSpaceAfter(i) ? 1 : 0);
      }
      offset = end + 1;
    }
    List<List<String>> rows = blocks.stream().flatMap(block -> block.words().stream()).toList();
    addEntities(jcas, tokens, rows);
    pipeline.process(jcas);
    for (int i = 0; i < rows.size(); i++) {
      keepGivenColumns(jcas, tokens.get(i), rows.get(i));
    }
    return new Document(id, jcas, blocks);
  }

  private static void addEntities(JCas jcas, List<Token> tokens, List<List<String>> rows) {
    for (int from = 0, to = 1; from < rows.size(); from = to++) {
      Matcher first = ENTITY_LABEL.matcher(rows.get(from).get(Conllu.MISC));
      if (first.find()) {
        while (to < rows.size() && rows.get(to).get(Conllu.MISC).contains("=I-" + first.group(2))) {
          to++;
        }
        UrduNamedEntityRecognizer.add(
            jcas,
            new Span(tokens.get(from).getBegin(), tokens.get(to - 1).getEnd()),
            first.group(2));
      }
    }
  }

  private static void keepGivenColumns(JCas jcas, Token token, List<String> row) {
    POS ours = token.getPos();
    if (ours != null) {
      ours.removeFromIndexes();
      PosTypes.set(
          jcas,
          token,
          orElse(row.get(Conllu.XPOS), ours.getPosValue()),
          orElse(row.get(Conllu.UPOS), ours.getCoarseValue()));
    }
    if (!row.get(Conllu.LEMMA).equals(BLANK)) {
      Lemma lemma = new Lemma(jcas, token.getBegin(), token.getEnd());
      lemma.setValue(row.get(Conllu.LEMMA));
      lemma.addToIndexes();
      token.setLemma(lemma);
    }
  }

  private static String orElse(String given, String ours) {
    return given.equals(BLANK) ? ours : given;
  }
}
