package dev.lafz.format.conllu;

import dev.lafz.segment.Word;
import dev.lafz.task.AnnotatedSentence;
import dev.lafz.task.Document;
import dev.lafz.text.CharClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rebuilds the typed text of a CoNLL-U sentence, and finds where its words lie in it. */
final class SentenceLayout {
  private final List<Word> words = new ArrayList<>();
  private final List<AnnotatedSentence.Multiword> multiwords = new ArrayList<>();
  private final StringBuilder text;

  /**
   * Appends a sentence to a document's text.
   *
   * @param separator what follows the sentence, unless its last token says otherwise; if null, what
   *     would follow any token
   */
  SentenceLayout(ConlluBlock block, StringBuilder text, @Nullable String separator) {
    this.text = text;
    Map<Integer, List<String>> ranges = ranges(block);
    List<List<String>> rows = block.words();
    for (int from = 0, to; from < rows.size(); from = to) {
      List<String> token = ranges.getOrDefault(from, rows.get(from));
      to = Math.min(rows.size(), from + wordsIn(token.get(0)));
      String misc = token.get(ConlluBlock.MISC);
      String typed = token.get(ConlluBlock.FORM);
      text.append(Objects.requireNonNullElse(blanks(misc, "SpacesBefore"), ""));
      if (to - from > 1) {
        multiwords.add(new AnnotatedSentence.Multiword(from, to, typed));
      }
      place(typed, rows.subList(from, to));
      String space = "No".equals(Misc.value(misc, "SpaceAfter")) ? "" : " ";
      String usual = to == rows.size() && separator != null ? separator : space;
      text.append(Objects.requireNonNullElse(blanks(misc, "SpacesAfter"), usual));
    }
  }

  AnnotatedSentence addTo(Document document) {
    AnnotatedSentence sentence =
        document.addSentence(words.get(0).begin(), words.get(words.size() - 1).end());
    words.forEach(word -> sentence.add(word.begin(), word.end(), word.form()));
    sentence.setMultiwords(multiwords);
    return sentence;
  }

  /** Returns the cells of each multiword range, by the index of its first word. */
  private static Map<Integer, List<String>> ranges(ConlluBlock block) {
    Map<Integer, List<String>> ranges = new HashMap<>();
    int word = 0;
    for (String line : block.lines()) {
      if (!line.startsWith("#")) {
        String id = line.substring(0, line.indexOf('\t')).strip();
        if (ConlluBlock.isWordId(id)) {
          word++;
        } else if (wordsIn(id) > 1) {
          ranges.put(word, ConlluBlock.cells(line));
        }
      }
    }
    return ranges;
  }

  private static int wordsIn(String id) {
    int dash = id.indexOf('-');
    return dash < 0
        ? 1
        : Integer.parseInt(id.substring(dash + 1)) - Integer.parseInt(id.substring(0, dash)) + 1;
  }

  private static @Nullable String blanks(String misc, String attribute) {
    String value = Misc.value(misc, attribute);
    return value != null && value.codePoints().allMatch(CharClass::isBlank) ? value : null;
  }

  /**
   * Appends a token and shares its characters out among its words. Each word gets one at least, if
   * there are that many, and the words after the first are measured from the token's end, since it
   * is the stem that changes before a clitic.
   */
  private void place(String typed, List<List<String>> rows) {
    int start = text.length();
    text.append(typed);
    int characters = typed.codePointCount(0, typed.length());
    int rest = rows.stream().mapToInt(SentenceLayout::length).sum();
    int used = 0;
    int begin = 0;
    for (int i = 0; i < rows.size(); i++) {
      List<String> row = rows.get(i);
      rest -= length(row);
      int reach = Math.min(characters, Math.max(used + 1, characters - rest));
      int end = typed.offsetByCodePoints(begin, reach - used);
      // A word for which nothing is left shares the last character.
      int from = begin < end ? begin : typed.offsetByCodePoints(end, -1);
      String norm = Misc.value(row.get(ConlluBlock.MISC), "Norm");
      words.add(
          new Word(
              start + from,
              start + end,
              norm == null || norm.isBlank() ? row.get(ConlluBlock.FORM) : norm));
      begin = end;
      used = reach;
    }
  }

  private static int length(List<String> row) {
    String form = row.get(ConlluBlock.FORM);
    return form.codePointCount(0, form.length());
  }
}
