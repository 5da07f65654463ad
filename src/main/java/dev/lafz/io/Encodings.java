package dev.lafz.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a file from its first bytes, or says why it is not text. */
final class Encodings {
  private static final String[][] BINARY_SIGNATURES = {
    {"\u00D0\u00CF\u0011\u00E0", "an InPage or Word file"},
    {"PK\u0003\u0004", "a Word file or another ZIP archive"},
    {"{\\rtf", "an RTF file"},
    {"\u0089PNG", "an image"},
    {"\u00FF\u00D8\u00FF\u00E0", "an image"},
    {"LAFZ\r\n", "a Lafz model"},
  };
  // UTF-32LE comes before UTF-16LE, whose mark is the start of its own.
  private static final String[][] BYTE_ORDER_MARKS = {
    {"\u00EF\u00BB\u00BF", "UTF-8"},
    {"\u00FF\u00FE\0\0", "UTF-32LE"},
    {"\0\0\u00FE\u00FF", "UTF-32BE"},
    {"\u00FF\u00FE", "UTF-16LE"},
    {"\u00FE\u00FF", "UTF-16BE"},
  };

  private static final int UTF_16_UNITS_SEEN = 4096;

  private Encodings() {}

  /** Returns {@code declared} if there is one, else a guess. Refuses binary files either way. */
  static Charset choose(String source, byte[] sample, @Nullable Charset declared)
      throws BadInputException {
    String start = new String(sample, 0, Math.min(8, sample.length), ISO_8859_1);
    if (start.startsWith("%PDF-")) {
      throw new BadInputException(
          source,
          "this is a PDF file, whose Urdu is mostly stored as glyphs and out of order; use the Word or InPage file that it was made from, or OCR");
    }
    for (String[] signature : BINARY_SIGNATURES) {
      if (start.startsWith(signature[0])) {
        throw new BadInputException(
            source, "this is " + signature[1] + ", not text; save or export it as plain text");
      }
    }
    if (declared != null) {
      return declared;
    }
    for (String[] mark : BYTE_ORDER_MARKS) {
      if (start.startsWith(mark[0])) {
        return Charset.forName(mark[1]);
      }
    }
    return guess(source, sample);
  }

  private static Charset guess(String source, byte[] sample) throws BadInputException {
    if (looksLikeUtf16(sample, 1)) {
      return UTF_16LE;
    }
    if (looksLikeUtf16(sample, 0)) {
      return UTF_16BE;
    }
    int controls = 0;
    int high = 0;
    for (byte b : sample) {
      controls += b >= 0 && b < ' ' && (b < '\t' || b > '\r') ? 1 : 0;
      high += b < 0 ? 1 : 0;
    }
    if (controls > 2 && controls * 20 > sample.length) {
      throw new BadInputException(source, "this is binary data, not text");
    }
    // Damaged UTF-8 must fail as UTF-8 and not pass as a code page, in which any byte is valid.
    boolean utf8 = undecodable(new String(sample, UTF_8)) * 2 <= high;
    // A page that was saved anew as UTF-8 often still names its old code page.
    Charset named = utf8 && high > 0 ? null : namedInMarkup(sample);
    if (named != null && !named.name().equals("US-ASCII")) {
      return named;
    }
    if (utf8) {
      return UTF_8;
    }
    Charset arabicWindows = Charset.forName("windows-1256");
    if (letterPairs(new String(sample, arabicWindows)) * 5 >= high * 2) {
      return arabicWindows;
    }
    throw new BadInputException(
        source, "not UTF-8, UTF-16 or Windows-1256 text; name its encoding (--encoding)");
  }

  /** In UTF-16, every other byte of Urdu or English text is one of a few page numbers. */
  private static boolean looksLikeUtf16(byte[] sample, int pageByte) {
    int units = Math.min(sample.length / 2, UTF_16_UNITS_SEEN);
    int pages = 0;
    int controlPages = 0;
    int nulls = 0;
    for (int i = 0; i < 2 * units; i += 2) {
      int page = sample[i + pageByte] & 0xFF;
      boolean control = page == 0 || page == 6;
      controlPages += control ? 1 : 0;
      pages += control || page == 0x20 || (page >= 0xFB && page <= 0xFE) ? 1 : 0;
      nulls += sample[i] == 0 && sample[i + 1] == 0 ? 1 : 0;
    }

    return controlPages * 10 > units && pages * 4 > units * 3 && nulls * 20 <= units;
  }

  private static int undecodable(String text) {
    int count = 0;
    for (int i = text.indexOf('\uFFFD'); i >= 0; i = text.indexOf('\uFFFD', i + 1)) {
      count++;
    }
    return count;
  }

  /** Returns the code page that a web page or XML file names for itself, if it does. */
  private static @Nullable Charset namedInMarkup(byte[] sample) {
    String start = new String(sample, ISO_8859_1).stripLeading();
    if (!start.startsWith("<")) {
      return null;
    }
    Matcher name =
        Pattern.compile(
                "(?i)<(?:meta\\s[^<>]{0,200}?charset|\\?xml\\s[^<>]{0,200}?encoding)\\s*=\\s*[\"']?([a-z][\\w-]*)")
            .matcher(start);
    if (!name.find() || !Charset.isSupported(name.group(1))) {
      return null;
    }
    Charset named = Charset.forName(name.group(1));
    // The bytes have shown that they are no UTF. Browsers read Latin-1 as its Windows superset.
    return named.name().contains("UTF")
        ? null
        : named.equals(ISO_8859_1) ? Charset.forName("windows-1252") : named;
  }

  /** Urdu letters come in runs; the accents of a Western code page come alone. */
  private static int letterPairs(String text) {
    int pairs = 0;
    for (int i = 1; i < text.length(); i++) {
      pairs += text.charAt(i) >> 8 == 6 && text.charAt(i - 1) >> 8 == 6 ? 1 : 0;
    }
    return pairs;
  }
}
