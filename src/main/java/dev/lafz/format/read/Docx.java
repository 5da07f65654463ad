package dev.lafz.format.read;

import dev.lafz.io.TextReader;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A Word file as it reads with its changes accepted: paragraphs, tables cell by cell and text
 * boxes, then footnotes and endnotes.
 */
final class Docx implements Reading {
  @Override
  public boolean recognizes(Source source) throws IOException {
    return source.isZip() && source.office().main().startsWith("word/");
  }

  @Override
  public Items open(Source source) throws IOException {
    OfficePackage office = source.office();
    if (!recognizes(source)) {
      throw source.refusal("not a Word file");
    }
    Set<String> parts = new LinkedHashSet<>(List.of(office.main()));
    for (String notes : List.of("footnotes", "endnotes")) {
      parts.addAll(office.linked(office.main(), notes));
      Stream.of("word/" + notes + ".xml").filter(office::has).forEach(parts::add);
    }
    Paragraphs text = new Paragraphs(source);
    for (String part : parts) {
      try (XmlPart xml = office.open(part)) {
        read(source, xml, text);
      }
    }
    return text.documents();
  }

  private static void read(Source source, XmlPart xml, Paragraphs text) throws IOException {
    int limit = source.options().maxChars();
    // A text box is anchored inside a paragraph, whose sentence it must not cut in two.
    StringBuilder boxes = new StringBuilder();
    while (xml.next()) {
      switch (xml.started()) {
        case "txbxContent" -> {
          for (int box = xml.depth(); xml.nextWithin(box) && boxes.length() <= limit; ) {
            boxes.append(textAt(xml, limit)).append(xml.ended().equals("p") ? "\n\n" : "");
          }
          if (boxes.length() > limit) {
            throw source.refusal(TextReader.tooLong(limit));
          }
        }
        case "br", "cr" -> text.endLine();
        case "altChunk" ->
            throw source.refusal(
                "holds text that Word has yet to import; open it in Word and save it again");
        default -> text.add(textAt(xml, limit));
      }
      if (xml.ended().equals("p")) {
        text.endParagraph();
        text.add(boxes.toString());
        text.endParagraph();
        boxes.setLength(0);
      }
    }
  }

  /** Returns what the element that has just started adds to the text. */
  private static String textAt(XmlPart xml, int limit) throws IOException {
    return switch (xml.started()) {
      case "t" -> xml.appendText(new StringBuilder(), limit).toString();
      case "tab", "ptab" -> "\t";
      case "br", "cr" -> "\n";
      case "noBreakHyphen" -> "-";
      // Tab stops, deleted text, ruby, and the second copy of a drawing for older programs.
      case "pPr", "del", "moveFrom", "rt", "Fallback" -> {
        xml.skip();
        yield "";
      }
      default -> "";
    };
  }
}
