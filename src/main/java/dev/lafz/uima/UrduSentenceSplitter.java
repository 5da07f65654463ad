package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.Unmarked;
import dev.lafz.text.Span;
import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;

/** Writes {@link Sentence}s wherever the text has none yet. */
@LanguageCapability("ur")
@TypeCapability(outputs = "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence")
@SuppressWarnings("NullAway.Init") // UIMA initializes an engine before it uses it.
public final class UrduSentenceSplitter extends UrduModelAnnotator {
  /** When to look for ends that have no mark: {@code auto}, {@code on} or {@code off}. */
  public static final String PARAM_UNMARKED = "unmarked";

  @ConfigurationParameter(name = PARAM_UNMARKED, defaultValue = "auto")
  private String unmarked;

  private SentenceSplitter splitter;

  @Override
  void load() throws IOException {
    splitter =
        (modelLocation != null
                ? SentenceSplitter.load(modelLocation)
                : SentenceSplitter.shipped(variant))
            .with(choice(PARAM_UNMARKED, Unmarked.class, unmarked));
  }

  @Override
  void erase(Eraser eraser) {
    eraser.sentences();
  }

  @Override
  void annotate(JCas jcas, Zones zones) {
    List<Span> sentences =
        zones.without(Layers.spans(jcas, Sentence.type)).split(jcas.getDocumentText(), splitter);
    List<List<Token>> tokens = Layers.group(Layers.<Token>list(jcas, Token.type), sentences);
    int reach = 0;
    for (int first = 0, last = 0; first < sentences.size(); first = ++last) {
      // Another tokenizer's token may run past our sentence's end; then so does the sentence.
      for (; ; last++) {
        for (Token token : tokens.get(last)) {
          reach = Math.max(reach, token.getEnd());
        }
        if (last + 1 == sentences.size() || reach <= sentences.get(last + 1).begin()) {
          break;
        }
      }
      new Sentence(jcas, sentences.get(first).begin(), Math.max(reach, sentences.get(last).end()))
          .addToIndexes();
    }
  }
}
