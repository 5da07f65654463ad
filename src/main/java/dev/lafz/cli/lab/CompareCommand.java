package dev.lafz.cli.lab;

import dev.lafz.cli.Console;
import dev.lafz.lab.task.Lab;
import dev.lafz.lab.task.Labs;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;

/** {@code lafz compare}, with a subcommand for each task. */
@Command(
    description = "Measures the methods of a task side by side.",
    footer = {
      "%nExample:",
      "  lafz compare pos my.conllu --taggers CRF,MEn-Suf,T-HMM-KN-Suf --folds 5 --sizes 25,50,100 --html report.html"
    })
public final class CompareCommand {
  private static final String ALL = "all";

  private CompareCommand() {}

  public static CommandLine withTasks(Console console) {
    CommandLine compare = new CommandLine(new CompareCommand());
    for (Lab<?> lab : Labs.ALL) {
      compare.addSubcommand(lab.task().name(), new OfTask(console, lab).command());
    }
    return compare;
  }

  private static final class OfTask extends ReportCommand {
    private final Lab<?> lab;
    private final OptionSpec chosen;
    private final OptionSpec experiments;

    OfTask(Console console, Lab<?> lab) {
      super(console);
      this.lab = lab;
      chosen =
          names(OptionSpec.builder(lab.task().modelFlag() + "s", "--methods"))
              .paramLabel("METHOD|FILE")
              .description("What to compare.")
              .build();
      experiments =
          names(OptionSpec.builder("--experiments"))
              .paramLabel("NAME")
              .arity("0..1")
              .fallbackValue(ALL)
              .description(
                  "Instead run all or some of the experiments, which train for minutes: "
                      + experimentNames()
                      + ".")
              .build();
    }

    private static OptionSpec.Builder names(OptionSpec.Builder option) {
      return option.type(List.class).auxiliaryTypes(String.class).splitRegex(",");
    }

    private String experimentNames() {
      return String.join(", ", lab.experiments().keySet());
    }

    CommandLine command() {
      return lab.experiments().isEmpty()
          ? with(lab.comparison(), chosen)
          : with(lab.comparison(), chosen, experiments);
    }

    @Override
    void work() throws IOException {
      List<String> names = values(experiments, String.class);
      if (names.isEmpty()) {
        lab.compare(values(chosen, String.class), this, report);
        return;
      }
      require(
          isPublic()
              && values(chosen, String.class).isEmpty()
              && lab.comparison().flags().stream().allMatch(flag -> all(flag).isEmpty()),
          "an experiment has its own data and methods; leave out the corpus and the other options");
      SortedMap<String, Lab.Experiment> wanted = lab.experiments();
      if (!names.contains(ALL)) {
        require(
            wanted.keySet().containsAll(names),
            "unknown experiment; choose from " + experimentNames());
        wanted.keySet().retainAll(names);
      }
      for (Lab.Experiment experiment : wanted.values()) {
        experiment.addTo(report, data(), progress());
      }
    }
  }
}
