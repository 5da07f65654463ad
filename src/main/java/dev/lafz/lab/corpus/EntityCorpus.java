package dev.lafz.lab.corpus;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import dev.lafz.ner.Entity;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.text.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads entity corpora: BIO or CoNLL-2002 columns, or text with inline XML tags. */
public final class EntityCorpus {
  private static final Pattern TAG =
      Pattern.compile("<(/?)([A-Za-z][\\w.-]{0,40})((?:\\s[^<>]{0,200})?)>");
  private static final Pattern TYPE_ATTRIBUTE = Pattern.compile("(?i)type\\s*=\\s*[\"']([^\"']+)");
  private static final Pattern LABEL = Pattern.compile("O|[BIESLU]-\\S+");

  private EntityCorpus() {}

  /** Whether a file holds inline tags and not columns. */
  public static boolean isInline(Path file) throws IOException {
    return TextReader.lines(file).stream()
        .anyMatch(
            line ->
                TAG.matcher(line).results().anyMatch(tag -> !tag.group(1).isEmpty())
                    && !LABEL.matcher(lastCell(line)).matches());
  }

  /** Reads a file of either format as documents of tokenized sentences. */
  public static List<List<EntitySentence>> read(Path file) throws IOException {
    List<List<EntitySentence>> documents =
        isInline(file)
            ? inline(file).stream().map(LabelledText::tokenized).toList()
            : columns(file, false).stream().map(List::of).toList();
    if (documents.stream()
        .flatMap(List::stream)
        .allMatch(sentence -> sentence.entities().isEmpty())) {
      throw new BadInputException(file, "holds no entities");
    }
    return documents;
  }

  /** Reads a part of IL-NER, whose few malformed labels are read as well as they can be. */
  public static List<EntitySentence> ilNer(Path data, Part part) throws IOException {
    return TestSets.clean(
        data,
        part,
        columns(data.resolve("il-ner/Urdu-" + part.name().toLowerCase(Locale.ROOT) + ".txt"), true),
        EntitySentence::words);
  }

  /** Reads the UNER sample, which is for evaluation only. */
  public static List<LabelledText> unerDev(Path data) throws IOException {
    Path file = data.resolve("evaluation-only/uner-dev.txt");
    // The file has two slips: an unclosed tag of a type that is not scored, and a stray closing
    // one.
    return inline(
        file,
        TextReader.lines(file).stream()
            .map(
                line ->
                    line.replaceAll("</?(NUMBER|DATE|TIME|DESIGNATION)>", "")
                        .replaceAll("(</[A-Z]+>[^<]*)</PERSON>", "$1"))
            .toList());
  }

  private static String lastCell(String line) {
    String stripped = line.strip();
    return stripped.substring(Math.max(stripped.lastIndexOf('\t'), stripped.lastIndexOf(' ')) + 1);
  }

  /** The word is the first column and the label the last. */
  private static List<EntitySentence> columns(Path file, boolean lenient) throws IOException {
    List<EntitySentence> sentences = new ArrayList<>();
    List<String> words = new ArrayList<>();
    List<Entity> entities = new ArrayList<>();
    List<String> lines = TextReader.lines(file);
    for (int i = 0; i <= lines.size(); i++) {
      String line = i < lines.size() ? lines.get(i).strip() : "";
      String label = lastCell(line);
      if (line.isEmpty() && !words.isEmpty()) {
        sentences.add(new EntitySentence(List.copyOf(words), List.copyOf(entities)));
        words.clear();
        entities.clear();
      } else if (!line.isEmpty() && !line.startsWith("-DOCSTART-")) {
        if (!lenient && (label.length() == line.length() || !LABEL.matcher(label).matches())) {
          throw new BadInputException(
              file, i + 1, "expected a word and a label such as O, B-PER or I-PER");
        }
        addLabel(label.startsWith("-") ? "I" + label : label, words.size(), entities);
        words.add(line.split(line.contains("\t") ? "\t" : " ", -1)[0].strip());
      }
    }
    return sentences;
  }

  private static void addLabel(String label, int word, List<Entity> entities) {
    if (label.length() < 3 || !LABEL.matcher(label).matches()) {
      return;
    }
    String type = Entity.canonicalType(label.substring(2));
    Entity last = entities.isEmpty() ? null : entities.get(entities.size() - 1);
    if ("IEL".indexOf(label.charAt(0)) >= 0
        && last != null
        && last.to() == word
        && last.type().equals(type)) {
      entities.set(entities.size() - 1, new Entity(last.from(), word + 1, type));
    } else {
      entities.add(new Entity(word, word + 1, type));
    }
  }

  /** Reads lines such as {@code <PERSON>name</PERSON> text}, each a document. */
  public static List<LabelledText> inline(Path file) throws IOException {
    return inline(file, TextReader.lines(file));
  }

  /** The same for lines that were read already; errors name {@code file}. */
  public static List<LabelledText> inline(Path file, List<String> lines) throws IOException {
    List<LabelledText> texts = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank()) {
        texts.add(parse(lines.get(i), file, i + 1));
      }
    }
    return texts;
  }

  /** Of nested tags, the outermost counts. */
  private static LabelledText parse(String line, Path file, int number) throws BadInputException {
    StringBuilder text = new StringBuilder();
    List<LabelledText.Name> names = new ArrayList<>();
    Deque<String> open = new ArrayDeque<>();
    String type = "";
    int begin = 0;
    int copied = 0;
    for (Matcher tag = TAG.matcher(line); tag.find(); copied = tag.end()) {
      text.append(unescape(line.substring(copied, tag.start())));
      if (tag.group(1).isEmpty()) {
        if (open.isEmpty()) {
          Matcher attribute = TYPE_ATTRIBUTE.matcher(tag.group(3));
          type = Entity.canonicalType(attribute.find() ? attribute.group(1) : tag.group(2));
          begin = text.length();
        }
        open.push(tag.group(2));
      } else if (!tag.group(2).equals(open.poll())) {
        throw new BadInputException(file, number, tag.group() + " closes no tag");
      } else if (open.isEmpty()) {
        String name = text.substring(begin);
        int end = begin + name.stripTrailing().length();
        names.add(new LabelledText.Name(new Span(end - name.strip().length(), end), type));
      }
    }
    if (!open.isEmpty()) {
      throw new BadInputException(file, number, "<" + open.peek() + "> is not closed on its line");
    }
    return new LabelledText(text.append(unescape(line.substring(copied))).toString(), names);
  }

  private static String unescape(String text) {
    return text.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&apos;", "'")
        .replace("&amp;", "&");
  }
}
