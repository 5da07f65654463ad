package dev.lafz.lab.task;

import dev.lafz.io.BadInputException;
import dev.lafz.io.InputFiles;
import dev.lafz.lab.corpus.GoldConllu;
import dev.lafz.lab.eval.GoldSet;
import dev.lafz.learn.Fold;
import dev.lafz.learn.Progress;
import dev.lafz.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a user asked of a {@link Lab}. */
public interface Request {
  /** Reads the items of one file. */
  interface CorpusReader<T> {
    List<T> read(Path file) throws IOException;
  }

  /** Returns the files and folders of the user's corpus; none if the public data is meant. */
  List<Path> corpus();

  /** Returns the folder of the public data. */
  Path data() throws IOException;

  /** Returns the values that a flag was given. */
  <T> List<T> all(Flag<T> flag);

  Progress progress();

  /** Returns a method's name as the task spells it, or fails as a wrong call. */
  String method(Task<?> task, String name);

  /** Returns the model that a method's name or a file's stands for. */
  <M> M model(Task<M> task, String name) throws IOException;

  /** Fails as a wrong call unless a condition holds. */
  void require(boolean condition, String otherwise);

  default boolean isPublic() {
    return corpus().isEmpty();
  }

  default <T> Optional<T> get(Flag<T> flag) {
    return all(flag).stream().findFirst();
  }

  /** Returns the models that some names stand for, or else those of all the task's methods. */
  default <M> Map<String, M> models(Task<M> task, List<String> names) throws IOException {
    Map<String, M> models = new LinkedHashMap<>();
    for (String name : names.isEmpty() || names.equals(List.of("all")) ? task.methods() : names) {
      models.put(name, model(task, name));
    }
    return models;
  }

  /** Reads every file of the corpus. */
  default <T> List<T> read(CorpusReader<T> reader) throws IOException {
    List<T> items = new ArrayList<>();
    for (Path root : corpus()) {
      for (InputFiles.Found found : InputFiles.list(root, folder -> false)) {
        if (found.file().equals(root) || !isRawText(found.file())) {
          items.addAll(reader.read(found.file()));
        }
      }
    }
    if (items.isEmpty()) {
      throw new BadInputException(corpus().get(0), "holds no sentences");
    }
    return items;
  }

  /** A {@code .tsv} beside a {@code .conllu} is read with it, and is no corpus of its own. */
  private static boolean isRawText(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(".tsv")
        && Files.exists(file.resolveSibling(name.replaceFirst("tsv$", "conllu")));
  }

  /** Whether the corpus is all CoNLL-U. */
  default boolean isConllu() throws IOException {
    return !isPublic() && !read(file -> List.of(GoldConllu.isConllu(file))).contains(false);
  }

  /** Reads the corpus as CoNLL-U, to measure by. */
  default GoldSet gold() throws IOException {
    return new GoldSet(read(GoldConllu::read));
  }

  /** Cuts items into contiguous folds. */
  default <T> List<Fold<T>> folds(List<T> items, int count) {
    require(
        count >= 2 && count <= items.size(),
        "--folds must be between 2 and the number of sentences, " + items.size());
    return IntStream.range(0, count).mapToObj(fold -> Fold.of(items, fold, count)).toList();
  }
}
