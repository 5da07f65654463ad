package dev.lafz.learn.hashed;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;

/**
 * An immutable map from 64-bit keys, such as words' fingerprints, to short runs of 16-bit values.
 * It holds 32 bits of a key's hash and no strings, so about one look-up in 10^9 finds a wrong one.
 */
public final class RecordTable {
  /** The place of every record that is not there. */
  public static final int ABSENT = 0;

  /** Before its values, a record has two halves of its key's hash, and its length. */
  private static final int HEADER = 3;

  private final short[] values;
  private final int[] slots;
  private final int shift;

  private RecordTable(int count, short[] values) {
    this.values = values;
    slots = new int[Integer.highestOneBit(count + count / 2 + 1) * 2];
    shift = Integer.numberOfLeadingZeros(slots.length) + 1;
    int end = 0;
    for (int i = 0; i < count; i++) {
      end = index(end + HEADER);
    }
    ModelInput.check(end == values.length, "a table has the wrong size");
  }

  private int index(int record) {
    int slot = hashAt(record) >>> shift;
    while (slots[slot] != ABSENT) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = record;
    return record + length(record);
  }

  /** Tabulates records whose values fit a {@code short}. */
  public static RecordTable of(SortedMap<Long, int[]> records) {
    short[] values =
        new short[records.values().stream().mapToInt(record -> HEADER + record.length).sum()];
    int at = 0;
    for (Map.Entry<Long, int[]> record : records.entrySet()) {
      int hash = hash(record.getKey());
      values[at++] = (short) (hash >>> Short.SIZE);
      values[at++] = (short) hash;
      values[at++] = (short) record.getValue().length;
      for (int value : record.getValue()) {
        values[at++] = (short) value;
      }
    }
    return new RecordTable(records.size(), values);
  }

  public static RecordTable read(ModelInput in) {
    return new RecordTable(in.readCount(), in.readShortBlock());
  }

  public void write(ModelOutput out) {
    out.writeInt(records().length);
    out.writeBlock(values);
  }

  /** Returns the places of all records, in no particular order. */
  public int[] records() {
    int[] records = new int[slots.length];
    int size = 0;
    for (int record : slots) {
      if (record != ABSENT) {
        records[size++] = record;
      }
    }
    return Arrays.copyOf(records, size);
  }

  /** Returns the place of a key's first value, or {@link #ABSENT}. */
  public int find(long key) {
    int hash = hash(key);
    for (int slot = hash >>> shift; ; slot = (slot + 1) & (slots.length - 1)) {
      int record = slots[slot];
      if (record == ABSENT || hashAt(record) == hash) {
        return record;
      }
    }
  }

  public int length(int record) {
    return values[record - 1] & 0xFFFF;
  }

  public int value(int place) {
    return values[place];
  }

  /** Spreads a key over 32 bits; stored tables depend on how. */
  public static int hash(long key) {
    long spread = key * 0x9E3779B97F4A7C15L;
    return (int) ((spread ^ spread >>> 29) * 0xBF58476D1CE4E5B9L >>> Integer.SIZE);
  }

  private int hashAt(int record) {
    return values[record - HEADER] << Short.SIZE | values[record - HEADER + 1] & 0xFFFF;
  }
}
