package dev.lafz.task;

import dev.lafz.morph.MorphTagger;
import java.io.IOException;
import java.nio.file.Path;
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
  public List<String> methods() {
    return MorphTagger.methods();
  }

  @Override
  public MorphTagger shipped(String method) {
    return MorphTagger.shipped(method);
  }

  @Override
  public MorphTagger load(String location) throws IOException {
    return MorphTagger.load(location);
  }

  @Override
  public void save(MorphTagger model, Path file, String data) throws IOException {
    model.save(file, data);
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
