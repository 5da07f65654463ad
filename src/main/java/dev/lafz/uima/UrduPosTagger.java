package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.TagMapping;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Gives a {@link POS} to each {@link Token} that has none: the model's tag as its value, and the UD
 * v2 tag as its coarse value and subtype. A {@link POS} with only one of the two tags gets the
 * other.
 */
@LanguageCapability("ur")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    },
    outputs = "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS")
@SuppressWarnings("NullAway.Init") // UIMA initializes an engine before it uses it.
public final class UrduPosTagger extends UrduModelAnnotator {
  /** A mapping from the model's tags to DKPro types, in place of the one it carries. */
  public static final String PARAM_POS_MAPPING_LOCATION =
      ComponentParameters.PARAM_POS_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_POS_MAPPING_LOCATION, mandatory = false)
  private @Nullable String mappingLocation;

  /** Write subtypes of {@link POS}. INCEpTION needs the base type. */
  public static final String PARAM_MAPPING_ENABLED = ComponentParameters.PARAM_MAPPING_ENABLED;

  @ConfigurationParameter(
      name = PARAM_MAPPING_ENABLED,
      mandatory = false,
      defaultValue = ComponentParameters.DEFAULT_MAPPING_ENABLED)
  private boolean mappingEnabled;

  /** Log the tagset when the model is loaded. */
  public static final String PARAM_PRINT_TAGSET = ComponentParameters.PARAM_PRINT_TAGSET;

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, defaultValue = "false")
  private boolean printTagSet;

  private PosTagger tagger;
  private Tagset tagset;

  @Override
  void load() throws IOException {
    tagger = modelLocation != null ? PosTagger.load(modelLocation) : PosTagger.shipped(variant);
    if (mappingLocation != null) {
      tagger = tagger.with(TagMapping.load(mappingLocation));
    }
    tagset = new Tagset(this, POS._TypeName, tagger.tagsetName(), tagger.tagset());
    if (printTagSet) {
      tagset.print(getLogger());
    }
  }

  @Override
  void erase(Eraser eraser) {
    eraser.tags();
  }

  @Override
  void annotate(JCas jcas, Zones zones) {
    String text = jcas.getDocumentText();
    CasWriter writer = new CasWriter(jcas, mappingEnabled);
    boolean tagged = false;
    for (List<Token> sentence : Layers.tokensBySentence(jcas, zones)) {
      if (!isTagged(sentence)) {
        List<PosTag> tags = tagger.tag(Layers.words(text, sentence));
        for (int i = 0; i < tags.size(); i++) {
          tagged |= complete(sentence.get(i), tags.get(i), writer);
        }
      }
    }
    if (tagged) {
      tagset.describeIn(jcas);
    }
  }

  private static boolean isTagged(List<Token> sentence) {
    for (Token token : sentence) {
      POS pos = token.getPos();
      if (pos == null
          || Layers.isBlank(pos.getPosValue())
          || Layers.isBlank(pos.getCoarseValue())) {
        return false;
      }
    }
    return true;
  }

  /** Gives a token the tags that it lacks, and returns whether the fine one was among them. */
  private static boolean complete(Token token, PosTag ours, CasWriter writer) {
    POS given = token.getPos();
    if (given == null) {
      writer.pos(token, ours.fine(), ours.coarse());
      return true;
    }
    if (Layers.isBlank(given.getCoarseValue())) {
      given.setCoarseValue(Objects.requireNonNullElse(GivenTags.coarse(given), ours.coarse()));
    }
    boolean lacking = Layers.isBlank(given.getPosValue());
    if (lacking) {
      given.setPosValue(ours.fine());
    }
    return lacking;
  }
}
