package dev.lafz.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the bytes that a format writes for tags, features and relations, which are few and make
 * up most of the output. Threads may overwrite each other's entries, which are immutable.
 */
final class EncodedLabels {
  private static final int SLOTS = 1 << 13;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Entry(String label, byte[] bytes) {}

  private final @Nullable Entry[] entries = new Entry[SLOTS];
  private final UnaryOperator<String> spelling;

  /** Takes the function that spells a label in the format. */
  EncodedLabels(UnaryOperator<String> spelling) {
    this.spelling = spelling;
  }

  byte[] of(String label) {
    int slot = label.hashCode() & (SLOTS - 2);
    for (int i = slot; i < slot + 2; i++) {
      Entry entry = entries[i];
      if (entry != null && entry.label().equals(label)) {
        return entry.bytes();
      }
    }
    return remember(label, slot);
  }

  private byte[] remember(String label, int slot) {
    Entry entry = new Entry(label, spelling.apply(label).getBytes(UTF_8));
    entries[slot + 1] = entries[slot];
    entries[slot] = entry;
    return entry.bytes();
  }
}
