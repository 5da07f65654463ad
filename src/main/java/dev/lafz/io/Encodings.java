package dev.lafz.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a file from its first bytes, or says why it is not text. */
final class Encodings {
  private static final String[][] BINARY_SIGNATURES = {
    {"%PDF-", "a PDF file"},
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

  private Encodings() {}

  /** Returns {@code declared} if there is one, else a guess. Refuses binary files either way. */
  static Charset choose(String source, byte[] sample, @Nullable Charset declared)
      throws BadInputException {
    String start = new String(sample, 0, Math.min(8, sample.length), ISO_8859_1);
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
      controls += isControl(b) ? 1 : 0;
      high += b < 0 ? 1 : 0;
    }
    if (controls > 2 && controls * 20 > sample.length) {
      throw new BadInputException(source, "this is binary data, not text");
    }
    // Damaged UTF-8 must fail as UTF-8 and not pass as a code page, in which any byte is valid.
    long undecodable = new String(sample, UTF_8).chars().filter(c -> c == 0xFFFD).count();
    if (undecodable * 2 <= high) {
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
    int pages = 0;
    int controlPages = 0;
    int nulls = 0;
    for (int i = 0; i + 1 < sample.length; i += 2) {
      int page = sample[i + pageByte] & 0xFF;
      boolean control = page == 0 || page == 6;
      controlPages += control ? 1 : 0;
      pages += control || page == 0x20 || (page >= 0xFB && page <= 0xFE) ? 1 : 0;
      nulls += sample[i] == 0 && sample[i + 1] == 0 ? 1 : 0;
    }
    int units = sample.length / 2;
    return controlPages * 10 > units && pages * 4 > units * 3 && nulls * 20 <= units;
  }

  private static boolean isControl(byte b) {
    return b >= 0 && b < ' ' && (b < '\t' || b > '\r');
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
