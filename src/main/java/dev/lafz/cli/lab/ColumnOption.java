package dev.lafz.cli.lab;

import dev.lafz.lab.corpus.TaggedCorpus;
import dev.lafz.pos.tags.TaggedSentence;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** Which tags of a CoNLL-U corpus to use. */
final class ColumnOption {
  @Option(
      names = "--column",
      paramLabel = "xpos|upos",
      description = "The tag column of CoNLL-U files (default: xpos).")
  TaggedCorpus.Column column = TaggedCorpus.Column.XPOS;

  List<TaggedSentence> read(Path file) throws IOException {
    return TaggedCorpus.read(file, column);
  }
}
