package dev.lafz.format.write;

import dev.lafz.task.AnnotatedSentence;
import dev.lafz.text.Html;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws a sentence's tree behind a disclosure button. It is a CSS grid in which a word takes two
 * columns and an arc runs from the middle of one word to the middle of another, so the browser
 * measures the words in whatever font it has, and no script is needed.
 */
final class HtmlTree {
  /** A longer sentence's tree could not be read, and stacking its arcs takes quadratic time. */
  private static final int MOST_WORDS = 500;

  private HtmlTree() {}

  static void append(AnnotatedSentence sentence, Utf8Buffer out) {
    if (!sentence.hasTree() || sentence.size() > MOST_WORDS) {
      return;
    }
    int[] heights = heights(sentence);
    int rows = IntStream.of(heights).max().orElse(0) + 1;
    out.append("<details><summary lang=\"en\">tree</summary><div class=\"tree\">");
    for (int i = 0; i < sentence.size(); i++) {
      int head = sentence.head(i) - 1;
      if (sentence.head(i) == 0) {
        open("root", 1, rows + 1, middle(i), middle(i) + 1, out);
      } else if (head >= 0) {
        String type = head < i ? "arc onward" : "arc back";
        open(
            type,
            rows + 1 - heights[i],
            rows + 1,
            middle(Math.min(i, head)),
            middle(Math.max(i, head)),
            out);
      }
      if (sentence.head(i) != AnnotatedSentence.NO_HEAD) {
        out.append("<b dir=\"ltr\">" + Html.escape(sentence.relation(i)) + "</b></span>");
      }
      open("token", rows + 1, rows + 2, middle(i) - 1, middle(i) + 1, out);
      out.append(HtmlPage.isolated(sentence.form(i)))
          .append("<small>" + Html.escape(sentence.upos(i)) + "</small></span>");
    }
    out.append("</div></details>");
  }

  /** Returns the grid line under the middle of a word. */
  private static int middle(int word) {
    return 2 * word + 2;
  }

  private static void open(String type, int top, int bottom, int start, int end, Utf8Buffer out) {
    out.append("<span class=\"" + type + "\" style=\"grid-area:").number(top);
    out.ascii('/').number(start).ascii('/').number(bottom).ascii('/').number(end).append("\">");
  }

  /** Returns the height of each word's arc, which is one more than that of any arc under it. */
  private static int[] heights(AnnotatedSentence sentence) {
    int[] heights = new int[sentence.size()];
    int[] overGap = new int[sentence.size()];
    List<Integer> shortestFirst =
        IntStream.range(0, sentence.size())
            .filter(i -> sentence.head(i) > 0)
            .boxed()
            .sorted(Comparator.comparingInt(i -> Math.abs(sentence.head(i) - 1 - i)))
            .toList();
    for (int i : shortestFirst) {
      int from = Math.min(i, sentence.head(i) - 1);
      int to = Math.max(i, sentence.head(i) - 1);
      heights[i] = Arrays.stream(overGap, from, to).max().orElse(0) + 1;
      Arrays.fill(overGap, from, to, heights[i]);
    }
    return heights;
  }
}
