package dev.lafz.task;

import dev.lafz.parse.Arc;
import dev.lafz.parse.DependencyParser;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds dependency trees. */
final class TreeTask extends Task<DependencyParser> {
  TreeTask(Task<?> tags) {
    super("trees", "UrduDependencyParser", "--parser", List.of(tags));
  }

  @Override
  public Optional<Omission> omission() {
    return Optional.of(new Omission("--no-trees", "Leave out dependency trees."));
  }

  @Override
  Models<DependencyParser> models() {
    return new Models<>(
        DependencyParser.methods(),
        DependencyParser::shipped,
        DependencyParser::load,
        DependencyParser::save);
  }

  @Override
  public Stage.BySentence stage(DependencyParser model, Map<String, String> parameters) {
    return sentence -> {
      if (!sentence.hasTree()) {
        List<Arc> arcs = model.parse(sentence.words(), sentence.tags());
        int[] heads = new int[arcs.size()];
        String[] relations = new String[heads.length];
        for (int i = 0; i < heads.length; i++) {
          Arc arc = arcs.get(i);
          heads[i] = arc.head();
          relations[i] = arc.relation();
        }
        sentence.setTree(heads, Arrays.asList(relations));
      }
    };
  }

  @Override
  void erase(Document document) {
    document.sentences().forEach(sentence -> sentence.setTree(new int[0], List.of()));
  }
}
