package dev.lafz.format.read;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;

/**
 * Collects the text that a format yields, with a blank line between paragraphs, up to the limit.
 */
final class Paragraphs {
  private final Source source;
  private final StringBuilder text = new StringBuilder();
  private int breaksDue;
  private boolean spaceDue;

  Paragraphs(Source source) {
    this.source = source;
  }

  /** Adds text as it is, but for white space at the start of a line. */
  void add(String more) throws BadInputException {
    boolean atLineStart = breaksDue > 0 || text.isEmpty();
    String added = atLineStart ? more.stripLeading() : more;
    if (added.isEmpty()) {
      return;
    }
    if (atLineStart) {
      trim();
      text.append("\n".repeat(text.isEmpty() ? 0 : breaksDue));
    } else if (spaceDue) {
      text.append(' ');
    }
    breaksDue = 0;
    spaceDue = false;
    text.append(added);
    if (text.length() > source.options().maxChars()) {
      throw source.refusal(TextReader.tooLong(source.options().maxChars()));
    }
  }

  /** Puts one space before the next text, unless a line ends first. */
  void space() {
    spaceDue = true;
  }

  /** Ends a line; twice in a row, a paragraph. */
  void endLine() {
    breaksDue = Math.min(2, breaksDue + 1);
  }

  void endParagraph() {
    breaksDue = 2;
  }

  Reading.Items documents() {
    trim();
    return Reading.ofText(source, text.isEmpty() ? "" : text.append('\n').toString());
  }

  private void trim() {
    while (!text.isEmpty() && Character.isWhitespace(text.charAt(text.length() - 1))) {
      text.setLength(text.length() - 1);
    }
  }
}
