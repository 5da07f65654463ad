package dev.lafz.format;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.uima.Pipeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/**
 * An annotated document.
 *
 * @param conllu its sentences as they were read, if it came as CoNLL-U; else empty
 */
public record Document(String id, JCas jcas, List<Conllu.Block> conllu) {
  /** Annotates plain text. */
  public static Document ofText(String id, String text, Pipeline pipeline) throws UIMAException {
    JCas jcas = pipeline.start(id, text);
    pipeline.process(jcas);
    return new Document(id, jcas, List.of());
  }

  /** Annotates the content of a file, which may be plain text, CoNLL-U or XMI. */
  public static Document ofContent(
      String id, @Nullable Path file, String content, Pipeline pipeline)
      throws IOException, UIMAException {
    String name = id.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    String start = content.substring(0, Math.min(content.length(), 2000)).stripLeading();
    if (name.endsWith(".xmi") || (start.startsWith("<") && start.contains("<xmi:XMI"))) {
      JCas jcas = XmiReader.read(id, file, content);
      pipeline.process(jcas);
      return new Document(id, jcas, List.of());
    }
    if (name.endsWith(".conllu")
        || content
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .findFirst()
            .filter(Conllu::isWordLine)
            .isPresent()) {
      return ConlluReader.read(id, content, pipeline);
    }
    return ofText(id, content, pipeline);
  }
}
