package dev.lafz.model;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collection;
import java.util.function.Consumer;

/** Builds the body of a model file. Integers take as few bytes as they need. */
public final class ModelOutput {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  ModelOutput() {}

  public void writeInt(int value) {
    int rest = (value << 1) ^ (value >> 31);
    while ((rest & ~0x7F) != 0) {
      bytes.write(rest | 0x80);
      rest >>>= 7;
    }
    bytes.write(rest);
  }

  public void writeInts(int[] values) {
    writeInt(values.length);
    for (int value : values) {
      writeInt(value);
    }
  }

  /** Writes differences, which are small when the values are sorted. */
  public void writeAscending(int[] values) {
    int[] steps = values.clone();
    for (int i = 1; i < values.length; i++) {
      steps[i] -= values[i - 1];
    }
    writeInts(steps);
  }

  public void writeString(String value) {
    writeInts(value.chars().toArray());
  }

  public void writeStrings(Collection<String> values) {
    writeInt(values.size());
    values.forEach(this::writeString);
  }

  /** Writes an array as it lies in memory: larger on disk, but read by one copy. */
  public void writeBlock(byte[] values) {
    writeInt(values.length);
    writeBlock(values.length * Byte.BYTES, block -> block.put(values));
  }

  /** Writes an array as it lies in memory: larger on disk, but read by one copy. */
  public void writeBlock(short[] values) {
    writeInt(values.length);
    writeBlock(values.length * Short.BYTES, block -> block.asShortBuffer().put(values));
  }

  /** Writes an array as it lies in memory: larger on disk, but read by one copy. */
  public void writeBlock(int[] values) {
    writeInt(values.length);
    writeBlock(values.length * Integer.BYTES, block -> block.asIntBuffer().put(values));
  }

  /** Writes an array as it lies in memory: larger on disk, but read by one copy. */
  public void writeBlock(long[] values) {
    writeInt(values.length);
    writeBlock(values.length * Long.BYTES, block -> block.asLongBuffer().put(values));
  }

  private void writeBlock(int size, Consumer<ByteBuffer> filler) {
    byte[] block = new byte[size];
    filler.accept(ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN));
    bytes.writeBytes(block);
  }

  byte[] toByteArray() {
    return bytes.toByteArray();
  }
}
