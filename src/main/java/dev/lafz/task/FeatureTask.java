package dev.lafz.task;

import dev.lafz.morph.MorphTagger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds morphological features. */
final class FeatureTask extends Task<MorphTagger> {
  FeatureTask(Task<?> tags) {
    super("features", "UrduMorphTagger", "--morph-tagger", List.of(tags));
  }

  @Override
  public Optional<Omission> omission() {
    return Optional.of(LemmaTask.NO_LEMMAS);
  }

  @Override
  Models<MorphTagger> models() {
    return new Models<>(
        MorphTagger.methods(), MorphTagger::shipped, MorphTagger::load, MorphTagger::save);
  }

  @Override
  public Stage.BySentence stage(MorphTagger model, Map<String, String> parameters) {
    return sentence -> {
      if (!sentence.hasFeatures()) {
        sentence.setFeatures(model.features(sentence.words(), sentence.tags()));
      }
    };
  }

  @Override
  void erase(Document document) {
    document.sentences().forEach(sentence -> sentence.setFeatures(List.of()));
  }
}
