package dev.lafz.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.StringJoiner;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.Feature;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.dkpro.core.testing.AssertAnnotations;

/** Makes and inspects the CASes of the engine tests. */
final class Documents {
  static final String TEXT = "ضرورت مند شہری لاہورمیں رہتے ہیں۔ \u0643ل بارش ہوگی۔";
  static final List<String> TOKENS =
      List.of(
          "ضرورت مند",
          "شہری",
          "لاہور",
          "میں",
          "رہتے",
          "ہیں",
          "۔",
          "\u0643ل",
          "بارش",
          "ہو",
          "گی",
          "۔");
  static final List<Class<? extends UrduAnnotator>> ENGINES =
      List.of(
          UrduNormalizer.class,
          UrduSentenceSplitter.class,
          UrduWordSegmenter.class,
          UrduPosTagger.class,
          UrduLemmatizer.class,
          UrduMorphTagger.class,
          UrduDependencyParser.class,
          UrduNamedEntityRecognizer.class);

  private Documents() {}

  static JCas of(String text, String language) throws UIMAException {
    JCas jcas = JCasFactory.createJCas();
    DocumentMetaData.create(jcas).setDocumentId("test");
    jcas.setDocumentText(text);
    jcas.setDocumentLanguage(language);
    return jcas;
  }

  /** Runs all the engines with the same parameters, and has DKPro check the result. */
  static JCas annotate(JCas jcas, Object... parameters) throws UIMAException {
    AssertAnnotations.assertValid(run(jcas, parameters));
    return jcas;
  }

  static JCas run(JCas jcas, Object... parameters) throws UIMAException {
    for (Class<? extends UrduAnnotator> engine : ENGINES) {
      createEngine(engine, parameters).process(jcas);
    }
    return jcas;
  }

  /** Describes all annotations in the indexes, and those that they point to. */
  static List<String> contents(JCas jcas) {
    return jcas.select(Annotation.class).map(found -> describe(found, 1)).sorted().toList();
  }

  private static String describe(Annotation annotation, int depth) {
    StringJoiner facts = new StringJoiner(" ", annotation.getType().getShortName() + "(", ")");
    for (Feature feature : annotation.getType().getFeatures()) {
      if (feature.getRange().isPrimitive()) {
        facts.add(annotation.getFeatureValueAsString(feature));
      } else if (depth > 0 && annotation.getFeatureValue(feature) instanceof Annotation target) {
        facts.add(describe(target, depth - 1));
      }
    }
    return facts.toString();
  }

  static List<String> covered(JCas jcas, Class<? extends Annotation> type) {
    return JCasUtil.toText(JCasUtil.select(jcas, type));
  }

  static List<String> tags(JCas jcas) {
    return JCasUtil.select(jcas, Token.class).stream().map(Token::getPosValue).toList();
  }
}
