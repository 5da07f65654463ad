package dev.lafz.format.read;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The stream of InPage 3. After its fonts comes a table of 32-bit numbers: the bytes in each
 * paragraph, 0 after each story, and -1 at the end. The paragraphs follow in UTF-16, each with a
 * carriage return, and then the runs of their formatting.
 */
final class InPageUnicode {
  private static final long END_OF_TABLE = 0xFFFF_FFFF_0000_0000L;

  /** Data before the table may look like a few more entries of it. */
  private static final int FALSE_ENTRIES = 8;

  private static final int FONT_BYTES = 86;
  private static final int FONT_NAME_BYTES = 64;
  private static final int MAX_FONTS = 256;
  private static final short FONT_PROPERTY = 0x0202;

  /** Where a run's font stands, after its two lengths, a header and its style. */
  private static final int FONT_IN_RUN = 20;

  /** Fonts that draw an ornament for a letter. */
  private static final Pattern ORNAMENTS = Pattern.compile("(?i)object|zakharif|symbol|.*ding");

  /** The table from {@code start} to {@code end}, which is also where its text starts. */
  private record Lengths(int start, int end, int textBytes) {}

  private InPageUnicode() {}

  /** Returns the stories; null if they cannot be found whole. */
  static @Nullable List<String> stories(byte[] bytes) {
    ByteBuffer stream = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    Lengths best = null;
    for (int at = 0; at + Long.BYTES <= stream.limit(); at++) {
      Lengths table =
          stream.getLong(at) == END_OF_TABLE ? tableBefore(stream, at + Long.BYTES) : null;
      best = table != null && (best == null || table.textBytes() > best.textBytes()) ? table : best;
    }
    if (best == null) {
      return null;
    }
    blankOrnaments(stream, best);
    List<String> stories = new ArrayList<>();
    int from = best.end();
    for (int entry = best.start(), to = from;
        entry < best.end() - Integer.BYTES;
        entry += Integer.BYTES) {
      to += stream.getInt(entry);
      if (stream.getInt(entry) == 0) {
        stories.add(string(stream, from, to - from));
        from = to;
      }
    }
    return stories;
  }

  private static String string(ByteBuffer stream, int from, int bytes) {
    return UTF_16LE.decode(stream.slice(from, bytes)).toString();
  }

  private static @Nullable Lengths tableBefore(ByteBuffer stream, int end) {
    int start = end - Long.BYTES;
    while (start >= Integer.BYTES) {
      int length = stream.getInt(start - Integer.BYTES);
      if (length < 0
          || length % 2 != 0
          || length > stream.limit() - end
          || (length == 0 && stream.getInt(start) == 0)) {
        break;
      }
      start -= Integer.BYTES;
    }
    for (int skipped = 0; skipped <= FALSE_ENTRIES && start < end - Long.BYTES; skipped++) {
      int bytes = stream.getInt(start) == 0 ? 0 : textBytes(stream, start, end);
      if (bytes > 0) {
        return new Lengths(start, end, bytes);
      }
      start += Integer.BYTES;
    }
    return null;
  }

  /** Returns the size of a table's text; -1 unless each paragraph ends where the table says. */
  private static int textBytes(ByteBuffer stream, int start, int end) {
    int at = end;
    for (int entry = start; entry < end - Long.BYTES; entry += Integer.BYTES) {
      int length = stream.getInt(entry);
      at += length;
      if (at > stream.limit() || (length > 0 && stream.getChar(at - 2) != '\r')) {
        return -1;
      }
    }
    return at - end;
  }

  /** Turns what is set in a font of ornaments into spaces, as far as the runs can be followed. */
  private static void blankOrnaments(ByteBuffer stream, Lengths table) {
    BitSet ornaments = ornamentFonts(stream, table.start());
    int textEnd = table.end() + table.textBytes();
    for (int run = textEnd, at = table.end(); run + FONT_IN_RUN + 4 <= stream.limit(); ) {
      int covered = stream.getInt(run);
      int size = stream.getInt(run + Integer.BYTES);
      if (covered <= 0
          || covered % 2 != 0
          || covered > textEnd - at
          || size < 0
          || size > stream.limit()) {
        return;
      }
      if (stream.getShort(run + FONT_IN_RUN) == FONT_PROPERTY
          && Long.BYTES + size > FONT_IN_RUN
          && ornaments.get(stream.getChar(run + FONT_IN_RUN + 2))) {
        for (int i = at; i < at + covered; i += 2) {
          stream.putChar(i, stream.getChar(i) == '\r' ? '\r' : ' ');
        }
      }
      at += covered;
      run += Long.BYTES + size;
    }
  }

  /** The fonts are records of one size, after their length in bytes and just before the table. */
  private static BitSet ornamentFonts(ByteBuffer stream, int table) {
    BitSet ornaments = new BitSet();
    for (int first = table;
        first >= Math.max(Integer.BYTES, table - MAX_FONTS * FONT_BYTES);
        first--) {
      int size = stream.getInt(first - Integer.BYTES);
      if (size > 0
          && size % FONT_BYTES == 0
          && size <= table - first
          && table - first - size <= Long.BYTES) {
        for (int font = 0; font < size / FONT_BYTES; font++) {
          String name = string(stream, first + font * FONT_BYTES, FONT_NAME_BYTES);
          ornaments.set(font, ORNAMENTS.matcher(name.split("\0", -1)[0]).lookingAt());
        }
        break;
      }
    }
    return ornaments;
  }
}
