package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.util.Logger;

/**
 * The labels that an engine's model can give, as DKPro records them in each document.
 *
 * @param layer the name of the type that holds the labels
 */
record Tagset(UrduModelAnnotator engine, String layer, String name, List<String> tags) {
  void print(Logger logger) {
    logger.info("Tagset {}: {}", name, String.join(" ", tags));
  }

  void describeIn(JCas jcas) {
    for (TagsetDescription present : descriptions(jcas)) {
      if (name.equals(present.getName()) && layer.equals(present.getLayer())) {
        return;
      }
    }
    FSArray<TagDescription> array = new FSArray<>(jcas, tags.size());
    for (int i = 0; i < tags.size(); i++) {
      TagDescription tag = new TagDescription(jcas);
      tag.setName(tags.get(i));
      array.set(i, tag);
    }
    TagsetDescription tagset = new TagsetDescription(jcas);
    tagset.setLayer(layer);
    tagset.setName(name);
    tagset.setComponentName(engine.getClass().getName());
    tagset.setModelLanguage("ur");
    tagset.setModelLocation(engine.modelLocation);
    tagset.setModelVariant(engine.modelLocation == null ? engine.variant : null);
    tagset.setTags(array);
    tagset.addToIndexes();
  }

  /** Removes what a document says about the tagsets of a layer. */
  static void forget(JCas jcas, String layer) {
    for (TagsetDescription present : descriptions(jcas)) {
      if (layer.equals(present.getLayer())) {
        present.removeFromIndexes();
      }
    }
  }

  private static List<TagsetDescription> descriptions(JCas jcas) {
    return Layers.list(jcas, TagsetDescription.type);
  }
}
