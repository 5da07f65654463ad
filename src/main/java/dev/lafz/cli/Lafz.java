package dev.lafz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lafz.cli.lab.CompareCommand;
import dev.lafz.cli.lab.EvaluateCommand;
import dev.lafz.cli.lab.TrainCommand;
import dev.lafz.cli.lab.TreebankCommand;
import dev.lafz.task.Failures;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The entry point. Exit status: 0 for success, 1 if any input failed, 2 for a wrong call. */
@Command(
    name = "lafz",
    description =
        "Annotates Urdu text: sentences, words, parts of speech, lemmas, trees and names.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Lafz.Version.class,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:success", "1:an input failed", "2:a wrong call"})
public final class Lafz {
  static final int FAILED = 1;

  private Lafz() {}

  public static void main(String[] args) {
    // Else picocli starts by searching every jar for Groovy, and loads SQL's and time's classes.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // System.out would swallow a closed pipe or a full disk.
    System.exit(
        run(
            args,
            new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                Boolean.getBoolean("lafz.terminal"))));
  }

  static int run(String[] args, Console console) {
    if (args.length > 0 && args[0].equals("annotate")) {
      Preloader.start(args);
    }
    CommandLine lafz = new CommandLine(new Lafz());
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("annotate", () -> AnnotateCommand.withTasks(console));
    commands.put("normalize", () -> new NormalizeCommand(console));
    commands.put("train", () -> TrainCommand.withTasks(console));
    commands.put("evaluate", () -> EvaluateCommand.withTasks(console));
    commands.put("compare", () -> CompareCommand.withTasks(console));
    commands.put("treebank", () -> new TreebankCommand(console));
    // Reflecting on every command would slow the start of the one that is called.
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().retainAll(Set.of(args[0]));
    }
    commands.forEach((name, command) -> lafz.addSubcommand(name, command.get()));
    return lafz.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(console.out(), true, UTF_8))
        .setErr(new PrintWriter(console.err(), true, UTF_8))
        .setParameterExceptionHandler((failure, arguments) -> wrongCall(failure, console))
        .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, console))
        .execute(args);
  }

  private static int wrongCall(ParameterException failure, Console console) {
    CommandLine command = failure.getCommandLine();
    console.error(String.valueOf(failure.getMessage()));
    if (command.getSubcommands().isEmpty()) {
      console.err().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    } else {
      command.usage(console.err());
    }
    return CommandLine.ExitCode.USAGE;
  }

  private static int failed(Exception failure, Console console) throws Exception {
    if (failure instanceof Console.ClosedPipeException) {
      return CommandLine.ExitCode.OK;
    }
    if (!(failure instanceof IOException
        || failure instanceof UncheckedIOException
        || failure instanceof IllegalArgumentException)) {
      throw failure;
    }
    console.error(Failures.explain(failure));
    return FAILED;
  }

  /** Returns the spelling of a method's name that {@code methods} has, or fails as a wrong call. */
  public static String method(CommandSpec spec, String name, List<String> methods) {
    return methods.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new ParameterException(
                    spec.commandLine(),
                    "unknown method '" + name + "'; choose from " + String.join(", ", methods)));
  }

  /** Fails as a wrong call unless a condition holds. */
  public static void require(CommandSpec spec, boolean condition, String otherwise) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), otherwise);
    }
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "lafz "
            + Objects.requireNonNullElse(
                Lafz.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
