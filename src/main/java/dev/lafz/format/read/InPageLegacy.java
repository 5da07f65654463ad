package dev.lafz.format.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The stream of InPage 1 and 2. Among its layout lies one chain of paragraphs, each a 32-bit length
 * and that many bytes, the last a carriage return. Five zero bytes end a story, and -1 the chain.
 * The byte 4 and a code stand for an Urdu character; other bytes are Windows-1252.
 */
final class InPageLegacy {
  private static final int URDU = 4;
  private static final int END_OF_STORY_BYTES = 5;

  /** So many Urdu characters in a row before the chain mean that it is not whole. */
  private static final int STRAY_TEXT = 16;

  private static final int BYTES_TO_JUDGE = 256;
  private static final char UNKNOWN = '\0';

  /** The characters of the codes from 0x80 on, sixteen to a row. */
  private static final String CHARACTERS =
      "\0ابپتٹثجچحخدڈذرڑ"
          + "زژسشصضطظعغفقکگلم"
          + "نںوءیےہھ\u064D\u0640\u0650\u064E\u064F\u0651\u0611\0"
          + "\u0656\u0652\0\u0653\0\u064C\0\0\u064A\u06C3\0\0\0\u0670\u0657\u0654"
          + "\0\u0657\u0654\u0655\0\0\u0651\u064B\u0622\u0670\u0656\0\u0614\u060C\0\u0614"
          + "۰۱۲۳۴۵۶۷۸۹!\uFD3E\uFD3F\0\0/"
          + "\0)(\0+\0\u0613\u0612\u066D:\u061B×=\u060C\u061F÷"
          + "\0/\u060E\u06D4\0-\uFDFA\u0601\u0610,][.\u2018\u2019\0";

  /** InPage has one code for a letter that Unicode spells in another way when a letter follows. */
  private static final Pattern BEFORE_A_LETTER =
      Pattern.compile("[ءے](?=\\p{M}{0,3}[\\p{IsArabic}&&\\p{L}&&[^ء\uFDFA]])");

  /** Numbers are stored as they are set, from right to left. */
  private static final Pattern NUMBER = Pattern.compile("[۰-۹]++(?:[/.,:][۰-۹]++){0,8}");

  private InPageLegacy() {}

  /** Returns the stories; null if they cannot be found whole. */
  static @Nullable List<String> stories(byte[] bytes) {
    ByteBuffer stream = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int start = longestChain(stream);
    if (start < 0 || holdsText(stream, start)) {
      return null;
    }
    String latin = new String(bytes, Charset.forName("windows-1252"));
    List<String> stories = new ArrayList<>();
    StringBuilder story = new StringBuilder();
    for (int at = start; stream.getInt(at) != -1; at = after(stream, at)) {
      int end = at + Integer.BYTES + stream.getInt(at);
      for (int i = at + Integer.BYTES; i < end; i++) {
        if (stream.get(i) == URDU && i + 2 < end) {
          int code = stream.get(++i) & 0xFF;
          char c = code < 0x80 ? (char) code : CHARACTERS.charAt(code - 0x80);
          if (c != UNKNOWN) {
            story.append(c);
          }
        } else {
          story.append(latin.charAt(i));
        }
      }
      if (stream.getInt(at) == 0) {
        stories.add(inUnicodeOrder(story.toString()));
        story.setLength(0);
      }
    }
    return stories;
  }

  private static String inUnicodeOrder(String story) {
    String spelt =
        BEFORE_A_LETTER.matcher(story).replaceAll(letter -> letter.group().equals("ء") ? "ئ" : "ی");
    return NUMBER
        .matcher(spelt)
        .replaceAll(number -> new StringBuilder(number.group()).reverse().toString());
  }

  /** Nothing says where the chain starts, so each place is tried, and none is visited twice. */
  private static int longestChain(ByteBuffer stream) {
    BitSet visited = new BitSet();
    int best = -1;
    int bestLength = 0;
    for (int start = 0; start + Integer.BYTES <= stream.limit(); start++) {
      int at = startsText(stream, start) ? start : -1;
      boolean storyEnded = false;
      while (at >= 0 && !visited.get(at) && stream.getInt(at) != -1) {
        visited.set(at);
        storyEnded = stream.getInt(at) == 0;
        at = after(stream, at);
      }
      if (storyEnded && at - start > bestLength && stream.getInt(at) == -1) {
        best = start;
        bestLength = at - start;
      }
    }
    return best;
  }

  /** A number in the layout may happen to lead into the chain, but layout is full of zeros. */
  private static boolean startsText(ByteBuffer stream, int at) {
    if (stream.getInt(at) <= 0 || after(stream, at) < 0) {
      return false;
    }
    int from = at + Integer.BYTES;
    return IntStream.range(from, from + Math.min(stream.getInt(at), BYTES_TO_JUDGE))
        .noneMatch(i -> stream.get(i) == 0);
  }

  /** Returns where the next link of the chain starts; -1 if there is none at this place. */
  private static int after(ByteBuffer stream, int at) {
    int length = stream.getInt(at);
    long next = length == 0 ? at + (long) END_OF_STORY_BYTES : at + (long) Integer.BYTES + length;
    boolean fits = length >= 0 && next + Integer.BYTES <= stream.limit();
    return fits && (length == 0 || stream.get((int) next - 1) == '\r') ? (int) next : -1;
  }

  private static boolean holdsText(ByteBuffer stream, int end) {
    int run = 0;
    for (int i = 0; i + 1 < end && run < STRAY_TEXT; i++) {
      boolean urdu = stream.get(i) == URDU && (stream.get(i + 1) < 0 || stream.get(i + 1) == ' ');
      run = urdu ? run + 1 : 0;
      i += urdu ? 1 : 0;
    }
    return run == STRAY_TEXT;
  }
}
