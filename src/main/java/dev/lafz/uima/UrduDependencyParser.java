package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import dev.lafz.parse.Arc;
import dev.lafz.parse.DependencyParser;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;

/**
 * Writes a basic UD v2 tree over each sentence that has no relation yet: a {@link Dependency} on
 * each {@link Token}, of which one is the {@link ROOT} and its own governor.
 */
@LanguageCapability("ur")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
    },
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT"
    })
@SuppressWarnings("NullAway.Init") // UIMA initializes an engine before it uses it.
public final class UrduDependencyParser extends UrduModelAnnotator {
  /** Write the root as a {@link ROOT}. INCEpTION needs the base type. */
  public static final String PARAM_MAPPING_ENABLED = ComponentParameters.PARAM_MAPPING_ENABLED;

  @ConfigurationParameter(
      name = PARAM_MAPPING_ENABLED,
      mandatory = false,
      defaultValue = ComponentParameters.DEFAULT_MAPPING_ENABLED)
  private boolean mappingEnabled;

  /** Log the relations when the model is loaded. */
  public static final String PARAM_PRINT_TAGSET = ComponentParameters.PARAM_PRINT_TAGSET;

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, defaultValue = "false")
  private boolean printTagSet;

  private DependencyParser parser;
  private Tagset tagset;

  @Override
  void load() throws IOException {
    parser =
        modelLocation != null
            ? DependencyParser.load(modelLocation)
            : DependencyParser.shipped(variant);
    tagset =
        new Tagset(
            this,
            Dependency._TypeName,
            modelLocation == null ? "universal" : "custom",
            parser.relations());
    if (printTagSet) {
      tagset.print(getLogger());
    }
  }

  @Override
  void erase(Eraser eraser) {
    eraser.trees();
  }

  @Override
  void annotate(JCas jcas, Zones zones) {
    String text = jcas.getDocumentText();
    CasWriter writer = new CasWriter(jcas, mappingEnabled);
    Set<Token> attached = attachedTokens(jcas);
    boolean parsed = false;
    // A sentence has one root, even if another splitter let it cross the edge of a zone.
    for (List<Token> sentence : Layers.tokensBySentence(jcas, zones.joined(), zones)) {
      if (!sentence.isEmpty() && Collections.disjoint(attached, sentence)) {
        List<String> words = Layers.words(text, sentence);
        List<Arc> arcs = parser.parse(words, GivenTags.of(sentence, words));
        for (int i = 0; i < arcs.size(); i++) {
          Arc arc = arcs.get(i);
          writer.dependency(
              sentence.get(arc.head() == 0 ? i : arc.head() - 1), sentence.get(i), arc.relation());
        }
        parsed = true;
      }
    }
    if (parsed) {
      tagset.describeIn(jcas);
    }
  }

  private static Set<Token> attachedTokens(JCas jcas) {
    Set<Token> attached = new HashSet<>();
    for (Dependency dependency : Layers.<Dependency>list(jcas, Dependency.type)) {
      if (!DependencyFlavor.ENHANCED.equals(dependency.getFlavor())) {
        attached.add(dependency.getDependent());
      }
    }
    return attached;
  }
}
