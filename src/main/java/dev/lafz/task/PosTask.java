package dev.lafz.task;

import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.TagMapping;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds parts of speech. */
final class PosTask extends Task<PosTagger> {
  private static final Option MAPPING =
      Option.ofFile(
          "--mapping", "POSMappingLocation", "A mapping from the tagger's tags to coarse ones.");

  PosTask(Task<?> words) {
    super("pos", "UrduPosTagger", "--tagger", List.of(words));
  }

  @Override
  public List<Option> options() {
    return List.of(MAPPING);
  }

  @Override
  public List<String> methodsInBrief() {
    return List.of(DEFAULT_METHOD, "CRF", "BL-MFT", "a name such as T-HMM-KN-Suf-MA or MEn-Suf");
  }

  @Override
  Models<PosTagger> models() {
    return new Models<>(PosTagger.methods(), PosTagger::shipped, PosTagger::load, PosTagger::save);
  }

  @Override
  public Stage.BySentence stage(PosTagger model, Map<String, String> parameters)
      throws IOException {
    String mapping = parameters.get(MAPPING.parameter());
    PosTagger tagger = mapping == null ? model : model.with(TagMapping.load(mapping));
    return sentence -> {
      List<PosTag> given = sentence.tags();
      List<PosTag> tags = tagger.tag(sentence.words());
      sentence.setTags(given.isEmpty() ? tags : completed(given, tags));
    };
  }

  private static List<PosTag> completed(List<PosTag> given, List<PosTag> ours) {
    List<PosTag> tags = new ArrayList<>(given.size());
    for (int i = 0; i < given.size(); i++) {
      PosTag tag = given.get(i);
      tags.add(
          new PosTag(
              (tag.fine().equals(AnnotatedSentence.BLANK) ? ours.get(i) : tag).fine(),
              (tag.coarse().equals(AnnotatedSentence.BLANK) ? ours.get(i) : tag).coarse()));
    }
    return tags;
  }

  @Override
  void erase(Document document) {
    document.sentences().forEach(sentence -> sentence.setTags(List.of()));
  }
}
