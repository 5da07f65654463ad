package dev.lafz.lab.corpus;

import dev.lafz.format.conllu.Misc;
import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import dev.lafz.ner.Entity;
import dev.lafz.normalize.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads anyone's labelled CoNLL-U as paragraphs of raw text, to train on or to measure by. */
public final class GoldConllu {

  private static final Pattern BREAK = Pattern.compile("# *new(?:par|doc)\\b(?: +id *= *(.*))?");
  private static final Pattern TEXT = Pattern.compile("# *text *= *(.*)");
  private static final Pattern SOURCE = Pattern.compile("# *sent_id *= *([^-]+)-.*");
  private static final Pattern HEAD_CELL = Pattern.compile("_|[0-9]{1,9}");

  private GoldConllu() {}

  /** Returns the path of the test set of varied text, which is model-labelled. */
  public static Path wildTest(Path data) {
    return data.resolve("evaluation-only/wild-test.conllu");
  }

  /** Whether a file is named as CoNLL-U, or begins as one whose last column is no BIO label. */
  public static boolean isConllu(Path file) throws IOException {
    return String.valueOf(file.getFileName()).matches("(?i).*\\.conllu(\\.gz)?")
        || TextReader.lines(file).stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(1)
            .anyMatch(line -> Conllu.isWordLine(line) && !line.matches(".*\t(O|[BIESLU]-\\S+)"));
  }

  /**
   * Reads a file. {@code # newpar} and {@code # newdoc} open a paragraph. Its text is the line with
   * its id in a {@code .tsv} of the same name, or else its sentences joined by spaces.
   */
  public static List<Treebank.Paragraph> read(Path file) throws IOException {
    List<List<Conllu.Block>> groups = new ArrayList<>();
    for (Conllu.Block block : sentences(file)) {
      if (groups.isEmpty() || block.lines().stream().anyMatch(BREAK.asMatchPredicate())) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(block);
    }
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*(\\.gz)?$", "");
    Path beside = file.resolveSibling(name + ".tsv");
    Map<String, String> raw = Files.isRegularFile(beside) ? rawParagraphs(beside) : Map.of();
    boolean hasRaw = groups.stream().anyMatch(group -> raw.containsKey(id(group)));
    List<Treebank.Paragraph> paragraphs = new ArrayList<>();
    for (List<Conllu.Block> group : groups) {
      String joined = group.stream().map(GoldConllu::text).collect(Collectors.joining(" "));
      String text = hasRaw ? raw.get(id(group)) : joined;
      if (text == null || !Spelled.letters(text).equals(Spelled.letters(joined))) {
        throw new BadInputException(
            file,
            group.get(0).line(),
            text == null
                ? "this paragraph is not in " + beside
                : "these words do not spell their paragraph in " + beside);
      }
      paragraphs.add(new Treebank.Paragraph(id(group), text, List.copyOf(group)));
    }
    return paragraphs;
  }

  /** Reads the sentences of a file, and checks that their heads are words of theirs. */
  public static List<Conllu.Block> sentences(Path file) throws IOException {
    List<Conllu.Block> blocks = Conllu.read(file);
    for (Conllu.Block block : blocks) {
      for (String head : block.column(Conllu.HEAD)) {
        if (!HEAD_CELL.matcher(head).matches()
            || (!head.equals("_") && Integer.parseInt(head) > block.words().size())) {
          throw new BadInputException(
              file, block.line(), "the head '" + head + "' is no word of this sentence");
        }
      }
    }
    return blocks;
  }

  private static Map<String, String> rawParagraphs(Path tsv) throws IOException {
    Map<String, String> texts = new HashMap<>();
    for (String line : TextReader.lines(tsv)) {
      int tab = line.indexOf('\t');
      if (tab > 0) {
        texts.put(line.substring(0, tab), line.substring(tab + 1));
      }
    }
    return texts;
  }

  private static String id(List<Conllu.Block> paragraph) {
    return comment(paragraph.get(0), BREAK).orElse("");
  }

  /** Returns a sentence's {@code # text} if its words spell that, and else the words themselves. */
  public static String text(Conllu.Block sentence) {
    String rebuilt = sentence.text();
    return comment(sentence, TEXT)
        .filter(
            text -> text.equals(rebuilt) || Spelled.letters(text).equals(Spelled.letters(rebuilt)))
        .orElse(rebuilt);
  }

  /** Returns what stands before the first hyphen of a sentence's id; nothing if there is none. */
  public static String source(Conllu.Block sentence) {
    return comment(sentence, SOURCE).orElse("");
  }

  /** Returns the value in the last comment of a kind that has one. */
  private static Optional<String> comment(Conllu.Block sentence, Pattern kind) {
    return sentence.lines().stream()
        .map(kind::matcher)
        .filter(line -> line.matches() && line.group(1) != null)
        .map(line -> line.group(1))
        .reduce((earlier, later) -> later);
  }

  /** Returns a sentence's words as look-up keys, in which a space is a joint unless it is stray. */
  public static List<String> keys(Conllu.Block sentence) {
    return sentence.words().stream()
        .map(
            cells ->
                cells.get(Conllu.MISC).contains("Stray=Yes")
                    ? cells.get(Conllu.FORM).replace(" ", "")
                    : cells.get(Conllu.FORM))
        .map(Keys::key)
        .toList();
  }

  /** Returns the entities that {@code NER=B-PER} and the like mark in MISC. */
  public static List<Entity> entities(Conllu.Block sentence) {
    return Misc.entities(sentence.column(Conllu.MISC)).stream()
        .map(name -> new Entity(name.from(), name.to(), Entity.canonicalType(name.type())))
        .toList();
  }
}
