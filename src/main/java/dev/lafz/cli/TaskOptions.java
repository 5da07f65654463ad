package dev.lafz.cli;

import dev.lafz.task.Option;
import dev.lafz.task.Settings;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags that the tasks bring with them, and the {@link Settings} that they come to. */
public final class TaskOptions {
  private TaskOptions() {}

  /** Adds every task's flags to a command, and returns the command. */
  public static CommandSpec addTo(CommandSpec command) {
    for (Task<?> task : Tasks.ALL) {
      Task.Omission omission = task.omission().orElse(null);
      if (omission != null && command.findOption(omission.flag()) == null) {
        command.addOption(
            OptionSpec.builder(omission.flag()).description(omission.description()).build());
      }
    }
    for (Task<?> task : Tasks.ALL) {
      for (Option option : task.options()) {
        String label = option.namesFile() ? "FILE" : String.join("|", option.choices());
        command.addOption(taking(option.flag(), label).description(option.description()).build());
      }
    }
    for (Task<?> task : Tasks.ALL) {
      command.addOption(
          taking(task.modelFlag(), "METHOD|FILE")
              .completionCandidates(() -> task.methodsInBrief().iterator())
              .description("${COMPLETION-CANDIDATES}, or a model file.")
              .build());
    }
    return command;
  }

  private static OptionSpec.Builder taking(String flag, String label) {
    return OptionSpec.builder(flag).paramLabel(label).type(String.class);
  }

  /** Returns what a parsed command's flags ask for, or fails as a wrong call. */
  public static Settings settings(CommandSpec command) {
    Settings settings = Settings.standard();
    for (Task<?> task : Tasks.ALL) {
      Task.Omission omission = task.omission().orElse(null);
      if (omission != null && Boolean.TRUE.equals(command.findOption(omission.flag()).getValue())) {
        settings = settings.without(task);
      }
      String model = command.findOption(task.modelFlag()).getValue();
      if (model != null) {
        Choice choice = Choice.of(command, model, task.methods());
        settings =
            choice.isFile()
                ? settings.withModel(task, choice.name())
                : settings.withMethod(task, choice.name());
      }
      for (Option option : task.options()) {
        String value = command.findOption(option.flag()).getValue();
        if (value != null) {
          Lafz.require(
              command,
              option.namesFile() || option.choices().contains(value.toLowerCase(Locale.ROOT)),
              option.flag()
                  + " must be one of "
                  + String.join(", ", option.choices())
                  + ", not '"
                  + value
                  + "'");
          settings = settings.with(task, option, value);
        }
      }
    }
    return settings;
  }

  /** Returns the files that a parsed command's flags read. */
  public static List<Path> files(CommandSpec command) {
    List<String> flags = new ArrayList<>();
    for (Task<?> task : Tasks.ALL) {
      flags.add(task.modelFlag());
      for (Option option : task.options()) {
        if (option.namesFile()) {
          flags.add(option.flag());
        }
      }
    }
    List<Path> files = new ArrayList<>();
    for (String flag : flags) {
      String value = command.findOption(flag).getValue();
      if (value != null && Files.exists(Path.of(value))) {
        files.add(Path.of(value));
      }
    }
    return files;
  }
}
