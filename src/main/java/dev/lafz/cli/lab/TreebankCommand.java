package dev.lafz.cli.lab;

import dev.lafz.cli.Console;
import dev.lafz.lab.standoff.StandOff;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lafz treebank}. */
@Command(
    description =
        "Restores the treebank that the shipped models learn from, out of its stand-off labels and the public corpora.",
    footer = {"%nExample:", "  lafz treebank models/treebank --data DIR"})
public final class TreebankCommand implements Callable<Integer> {
  private final Console console;
  @Mixin private DataOption data;

  @Parameters(
      paramLabel = "LABELS",
      description = "The folder of the labels: models/treebank in a checkout.")
  private Path labels;

  @Option(
      names = "--treebank",
      paramLabel = "DIR",
      description = "Where the treebank lies (default: treebank in the data folder).")
  private @Nullable Path folder;

  @Option(names = "--pack", description = "Go the other way: write the labels from the treebank.")
  private boolean pack;

  public TreebankCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Path treebank = folder != null ? folder : data.folder().resolve("treebank");
    if (pack) {
      StandOff.pack(treebank, data.folder(), labels);
    } else {
      StandOff.restore(labels, data.folder(), treebank);
    }
    console.err().println("Wrote " + (pack ? labels : treebank));
    return 0;
  }
}
