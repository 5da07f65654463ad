package dev.lafz.format.read;

import dev.lafz.io.Delimited;
import dev.lafz.io.TextReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/**
 * Streams the cells of an XLSX file as text: dates in ISO 8601, numbers in full, formulas' results.
 */
final class Workbook {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,30}(\\.\\d{1,40})?([Ee][-+]?\\d{1,2})?");
  private static final MathContext EXCELS_DIGITS = new MathContext(15);

  record Sheet(String name, String part) {}

  private final Source source;
  private final OfficePackage office;
  private final int limit;
  private final List<Sheet> sheets = new ArrayList<>();
  private final SharedStrings strings;
  private final BitSet dateStyles = new BitSet();
  private boolean from1904;
  private @Nullable XmlPart openSheet;

  Workbook(Source source) throws IOException {
    this.source = source;
    office = source.office();
    limit = RowDocuments.rowLimit(source);
    strings = new SharedStrings(source);
    readSheets();
    for (String part : parts("sharedStrings")) {
      try (XmlPart xml = office.open(part)) {
        while (xml.nextStart("si")) {
          strings.add(richText(xml));
        }
      }
    }
    for (String part : parts("styles")) {
      readStyles(part);
    }
  }

  private List<String> parts(String type) throws IOException {
    return Stream.concat(
            office.linked(office.main(), type).stream(),
            Stream.of("xl/" + type + ".xml").filter(office::has))
        .limit(1)
        .toList();
  }

  private void readSheets() throws IOException {
    Map<String, OfficePackage.Link> links = office.links(office.main());
    Set<String> seen = new HashSet<>();
    try (XmlPart xml = office.open(office.main())) {
      while (xml.next()) {
        if (xml.started().equals("workbookPr")) {
          from1904 = Set.of("1", "true").contains(xml.attribute("date1904"));
        } else if (xml.started().equals("sheet")) {
          OfficePackage.Link link = links.get(xml.attribute("id"));
          if (link == null) {
            throw source.refusal(
                "the file is damaged: it lacks the sheet " + xml.attribute("name"));
          }
          if (seen.add(link.part())) {
            sheets.add(new Sheet(xml.attribute("name"), link.part()));
          }
        }
      }
    }
  }

  private void readStyles(String part) throws IOException {
    Map<String, String> formats = new HashMap<>();
    try (XmlPart xml = office.open(part)) {
      while (xml.next() && !xml.started().equals("cellXfs")) {
        if (xml.started().equals("numFmt")) {
          formats.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
        }
      }
      for (int outer = xml.depth(), style = 0; xml.nextWithin(outer); ) {
        if (xml.started().equals("xf")) {
          String id = xml.attribute("numFmtId");
          dateStyles.set(style++, DateUtil.isADateFormat(parse(id), formats.get(id)));
        }
      }
    }
  }

  List<Sheet> sheets() {
    return sheets;
  }

  /** Opens a sheet, which ends the reading of the one before. */
  Lookahead.Supply<Delimited.Row> rows(Sheet sheet) throws IOException {
    if (openSheet != null) {
      openSheet.close();
    }
    XmlPart xml = office.open(sheet.part());
    openSheet = xml;
    return new Lookahead.Supply<>() {
      private long number;

      @Override
      public Delimited.@Nullable Row next() throws IOException {
        if (!xml.nextStart("row")) {
          return null;
        }
        number = Math.max(number + 1, parse(xml.attribute("r")));
        return row(xml, number);
      }
    };
  }

  private Delimited.Row row(XmlPart xml, long number) throws IOException {
    List<String> cells = new ArrayList<>();
    String fault = null;
    long length = 0;
    for (int outer = xml.depth(), column = -1; xml.nextWithin(outer); ) {
      if (xml.started().equals("c")) {
        column = Math.max(column + 1, column(xml.attribute("r")));
        String value = cell(xml);
        length += value == null ? 0 : value.length();
        if (value == null || column >= Delimited.MAX_CELLS) {
          fault = "a cell is damaged";
        } else if (length > limit) {
          fault = TextReader.tooLong(limit);
        } else if (!value.isEmpty()) {
          cells.addAll(Collections.nCopies(column - cells.size(), ""));
          cells.add(value);
        }
      }
    }
    return new Delimited.Row(number, cells, fault);
  }

  /** Returns the column of a reference such as C7, from 0. */
  private static int column(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      column = column * 26 + reference.charAt(i) - 'A' + 1;
    }
    return column - 1;
  }

  /** Returns a cell's value; null if it refers to a string that is missing. */
  private @Nullable String cell(XmlPart xml) throws IOException {
    String type = xml.attribute("t");
    int style = parse(xml.attribute("s"));
    String value = "";
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if (xml.started().equals("v")) {
        value = unescaped(xml.appendText(new StringBuilder(), limit).toString());
      } else if (xml.started().equals("is")) {
        value = richText(xml);
      }
    }
    return value.isEmpty()
        ? ""
        : switch (type) {
          case "s" -> strings.get(parse(value.strip()));
          case "b" -> value.equals("0") ? "FALSE" : "TRUE";
          case "", "n" -> number(value, style >= 0 && dateStyles.get(style));
          default -> value;
        };
  }

  private String number(String stored, boolean isDate) {
    if (!NUMBER.matcher(stored).matches()) {
      return stored;
    }
    BigDecimal number = new BigDecimal(stored);
    double days = number.doubleValue();
    // Excel's calendar ends with the year 9999.
    if (isDate && days >= 0 && days < 2_958_466) {
      LocalDateTime time = DateUtil.getLocalDateTime(days, from1904, true);
      return days < 1
          ? time.toLocalTime().toString()
          : days % 1 == 0 ? time.toLocalDate().toString() : time.toString();
    }
    return number.scale() == 0
        ? stored
        : number.round(EXCELS_DIGITS).stripTrailingZeros().toPlainString();
  }

  private String richText(XmlPart xml) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if (xml.started().equals("t")) {
        xml.appendText(text, limit);
      } else if (xml.started().equals("rPh")) {
        xml.skip();
      }
    }
    return unescaped(text.toString());
  }

  /** Excel writes a carriage return, and whatever XML forbids, as _x000D_ and the like. */
  private static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
            .replace("\r\n", "\n")
            .replace('\r', '\n');
  }

  /** Returns a number that is not negative; -1 for anything else. */
  private static int parse(String digits) {
    int number = digits.isEmpty() || digits.length() > 9 ? -1 : 0;
    for (int i = 0; number >= 0 && i < digits.length(); i++) {
      int digit = digits.charAt(i) - '0';
      number = digit < 0 || digit > 9 ? -1 : number * 10 + digit;
    }
    return number;
  }
}
