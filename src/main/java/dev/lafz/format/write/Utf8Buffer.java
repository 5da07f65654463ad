package dev.lafz.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Output as it is being made: UTF-8 in pages, which are never copied. Not thread-safe. */
public final class Utf8Buffer {
  private static final int FIRST_PAGE = 1 << 12;
  private static final int LARGEST_PAGE = 1 << 16;
  private static final int MOST_BYTES_PER_CHAR = 3;
  private static final int MOST_DIGITS = 11;

  /** Receives the first {@code length} bytes of each page in turn. */
  public interface Receiver {
    void write(byte[] page, int length) throws IOException;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Page(byte[] bytes, int length) {}

  private final List<Page> full = new ArrayList<>();
  private byte[] page = new byte[FIRST_PAGE];
  private int length;
  private int markedPages;
  private int markedLength;

  /** Notes how much has been written. */
  public void mark() {
    markedPages = full.size();
    markedLength = length;
  }

  /** Takes back what was written since the last {@link #mark}. */
  public void discardSinceMark() {
    while (full.size() > markedPages) {
      page = full.remove(full.size() - 1).bytes();
    }
    length = markedLength;
  }

  public void writeTo(Receiver receiver) throws IOException {
    for (Page done : full) {
      receiver.write(done.bytes(), done.length());
    }
    receiver.write(page, length);
  }

  /** Appends text that is encoded already. */
  public Utf8Buffer append(byte[] bytes) {
    reserve(bytes.length);
    System.arraycopy(bytes, 0, page, length, bytes.length);
    length += bytes.length;
    return this;
  }

  Utf8Buffer append(String text) {
    return append(text.getBytes(UTF_8));
  }

  Utf8Buffer ascii(char c) {
    reserve(1);
    page[length++] = (byte) c;
    return this;
  }

  Utf8Buffer number(int value) {
    if (value < 0) {
      return append(Integer.toString(value));
    }
    reserve(MOST_DIGITS);
    for (int rest = value; rest >= 10; rest /= 10) {
      length++;
    }
    for (int at = length++, rest = value; ; rest /= 10) {
      page[at--] = (byte) ('0' + rest % 10);
      if (rest < 10) {
        return this;
      }
    }
  }

  /**
   * Appends {@code [begin, end)} of a text if it is not empty and a format takes all its characters
   * as they are, and returns whether it did.
   */
  boolean appendIfSafe(String text, int begin, int end, SafeChars safe) {
    reserve(MOST_BYTES_PER_CHAR * (end - begin));
    byte[] bytes = page;
    int at = length;
    for (int i = begin; i < end; i++) {
      char c = text.charAt(i);
      if (!safe.contains(c)) {
        return false;
      }
      if (c < 0x80) {
        bytes[at++] = (byte) c;
      } else {
        if (c < 0x800) {
          bytes[at++] = (byte) (0xC0 | c >> 6);
        } else {
          bytes[at++] = (byte) (0xE0 | c >> 12);
          bytes[at++] = (byte) (0x80 | (c >> 6 & 0x3F));
        }
        bytes[at++] = (byte) (0x80 | (c & 0x3F));
      }
    }
    length = at;
    return begin < end;
  }

  boolean appendIfSafe(String text, SafeChars safe) {
    return appendIfSafe(text, 0, text.length(), safe);
  }

  private void reserve(int bytes) {
    if (bytes > page.length - length) {
      turnPage(bytes);
    }
  }

  private void turnPage(int bytes) {
    full.add(new Page(page, length));
    page = new byte[Math.max(bytes, 2 * Math.min(page.length, LARGEST_PAGE / 2))];
    length = 0;
  }
}
