package dev.lafz.model;

import dev.lafz.text.Edition;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/**
 * Reads what {@link ModelOutput} wrote. No length is believed beyond the bytes that are left, so a
 * damaged file cannot exhaust the heap; a fault is an {@link IllegalArgumentException}.
 */
public final class ModelInput {
  private final byte[] bytes;
  private final int end;
  private final Edition edition;
  private int position;

  ModelInput(byte[] bytes, int begin, int end, Edition edition) {
    this.bytes = bytes;
    this.position = begin;
    this.end = end;
    this.edition = edition;
  }

  /** Returns what is left to read, as the body of a model of some edition. */
  ModelInput rest(Edition bodyEdition) {
    return new ModelInput(bytes, position, end, bodyEdition);
  }

  /** Returns the model's edition; the first also means the layouts of format 1. */
  public Edition edition() {
    return edition;
  }

  /** Fails the reading of a model whose content contradicts itself. */
  public static void check(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }

  public int readInt() {
    int value = 0;
    for (int shift = 0; shift < 35 && position < end; shift += 7) {
      int b = bytes[position++];
      value |= (b & 0x7F) << shift;
      if (b >= 0) {
        return (value >>> 1) ^ -(value & 1);
      }
    }
    throw new IllegalArgumentException("a number is cut short");
  }

  /** Reads how many items follow. */
  public int readCount() {
    int count = readInt();
    check(count >= 0 && count <= end - position, "a length exceeds the file");
    return count;
  }

  public int[] readInts() {
    int[] values = new int[readCount()];
    for (int i = 0; i < values.length; i++) {
      values[i] = readInt();
    }
    return values;
  }

  /** Reads an array that must hold {@code length} values from 0 to below {@code bound}. */
  public int[] readInts(int length, int bound) {
    int[] values = readInts();
    check(values.length == length, "a table has the wrong size");
    for (int value : values) {
      check(value >= 0 && value < bound, "a value is out of range");
    }
    return values;
  }

  public int[] readAscending() {
    int[] values = readInts();
    for (int i = 1; i < values.length; i++) {
      values[i] += values[i - 1];
    }
    return values;
  }

  public String readString() {
    char[] chars = new char[readCount()];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (char) readInt();
    }
    return new String(chars);
  }

  public List<String> readStrings() {
    String[] values = new String[readCount()];
    Arrays.setAll(values, i -> readString());
    return List.of(values);
  }

  /** Reads what {@link ModelOutput#writeBlock(byte[])} wrote. */
  public byte[] readByteBlock() {
    byte[] values = new byte[readBlockLength(Byte.BYTES)];
    block(values.length * Byte.BYTES).get(values);
    return values;
  }

  /** Reads what {@link ModelOutput#writeBlock(short[])} wrote. */
  public short[] readShortBlock() {
    short[] values = new short[readBlockLength(Short.BYTES)];
    block(values.length * Short.BYTES).asShortBuffer().get(values);
    return values;
  }

  /** Reads what {@link ModelOutput#writeBlock(int[])} wrote. */
  public int[] readIntBlock() {
    int[] values = new int[readBlockLength(Integer.BYTES)];
    block(values.length * Integer.BYTES).asIntBuffer().get(values);
    return values;
  }

  /** Reads what {@link ModelOutput#writeBlock(long[])} wrote. */
  public long[] readLongBlock() {
    long[] values = new long[readBlockLength(Long.BYTES)];
    block(values.length * Long.BYTES).asLongBuffer().get(values);
    return values;
  }

  private int readBlockLength(int width) {
    int length = readCount();
    check(length <= (end - position) / width, "a length exceeds the file");
    return length;
  }

  private ByteBuffer block(int size) {
    position += size;
    return ByteBuffer.wrap(bytes, position - size, size).order(ByteOrder.LITTLE_ENDIAN);
  }

  boolean isExhausted() {
    return position == end;
  }
}
