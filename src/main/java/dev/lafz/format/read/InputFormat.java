package dev.lafz.format.read;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The formats that documents come in. A new one is a {@link Reading} and a line here. */
public enum InputFormat {
  TEXT(new PlainText()),
  CONLLU(new ConlluText(), "conllu"),
  XMI(new XmiText(), "xmi"),
  JSONL(new JsonLines(), "jsonl", "ndjson"),
  JSON(new JsonArray(), "json"),
  HTML(new Html(), "html", "htm", "xhtml"),
  VTT(new Subtitles(true), "vtt"),
  SRT(new Subtitles(false), "srt"),
  TSV(new Csv("\t,;|"), "tsv", "tab"),
  CSV(new Csv(",;\t|"), "csv"),
  XLSX(new Xlsx(), "xlsx", "xlsm"),
  DOCX(new Docx(), "docx", "docm"),
  INPAGE(new InPage());

  @SuppressWarnings("ImmutableEnumChecker") // No reading has any state.
  private final Reading reading;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> extensions;

  InputFormat(Reading reading, String... extensions) {
    this.reading = reading;
    this.extensions = List.of(extensions);
  }

  /** Returns the format of a name or extension such as {@code csv}, in any case. */
  public static InputFormat named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (InputFormat format : values()) {
      if (format.toString().equals(lower) || format.extensions.contains(lower)) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "unknown format '" + name + "'; choose from " + List.of(values()));
  }

  /** A container's content outranks its name, and a text's name outranks its content. */
  static InputFormat of(Source source) throws IOException {
    boolean container = source.isZip() || source.isOle();
    for (InputFormat format : values()) {
      if (!container && format.extensions.contains(source.extension())) {
        return format;
      }
    }
    for (InputFormat format : values()) {
      if (format.reading.recognizes(source)) {
        return format;
      }
    }
    if (source.isZip()) {
      throw source.refusal(
          "a ZIP archive that is no Word or Excel file; unpack it, or save it as DOCX, XLSX or text");
    }
    return TEXT;
  }

  Reading reading() {
    return reading;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
