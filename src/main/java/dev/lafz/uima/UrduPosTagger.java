package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.TagMapping;
import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Gives a {@link POS} to each {@link Token} that has none: the model's tag as its value, and the UD
 * v2 tag as its coarse value and subtype.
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

  /** Log the tagset when the model is loaded. */
  public static final String PARAM_PRINT_TAGSET = ComponentParameters.PARAM_PRINT_TAGSET;

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, defaultValue = "false")
  private boolean printTagSet;

  private PosTagger tagger;
  private String tagsetName;

  @Override
  void load() throws IOException {
    tagger = modelLocation != null ? PosTagger.load(modelLocation) : PosTagger.shipped(variant);
    if (mappingLocation != null) {
      tagger = tagger.with(TagMapping.load(mappingLocation));
    }
    tagsetName = tagger.tagsetName();
    if (printTagSet) {
      getLogger().info("Tagset {}: {}", tagsetName, String.join(" ", tagger.tagset()));
    }
  }

  @Override
  void annotate(JCas jcas, Zones zones) {
    String text = jcas.getDocumentText();
    boolean tagged = false;
    for (List<Token> sentence : Layers.tokensBySentence(jcas, zones)) {
      List<PosTag> tags = tagger.tag(Layers.keys(text, sentence));
      for (int i = 0; i < tags.size(); i++) {
        if (sentence.get(i).getPos() == null) {
          PosTypes.set(jcas, sentence.get(i), tags.get(i).fine(), tags.get(i).coarse());
          tagged = true;
        }
      }
    }
    if (tagged) {
      describeTagset(jcas);
    }
  }

  private void describeTagset(JCas jcas) {
    for (TagsetDescription present : Layers.list(jcas, TagsetDescription.class)) {
      if (tagsetName.equals(present.getName()) && POS._TypeName.equals(present.getLayer())) {
        return;
      }
    }
    FSArray<TagDescription> tags = new FSArray<>(jcas, tagger.tagset().size());
    for (int i = 0; i < tags.size(); i++) {
      TagDescription tag = new TagDescription(jcas);
      tag.setName(tagger.tagset().get(i));
      tags.set(i, tag);
    }
    TagsetDescription tagset = new TagsetDescription(jcas);
    tagset.setLayer(POS._TypeName);
    tagset.setName(tagsetName);
    tagset.setComponentName(UrduPosTagger.class.getName());
    tagset.setModelLanguage("ur");
    tagset.setModelLocation(modelLocation);
    tagset.setModelVariant(modelLocation == null ? variant : null);
    tagset.setTags(tags);
    tagset.addToIndexes();
  }
}
