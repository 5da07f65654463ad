package dev.lafz.learn.hashed;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import java.util.List;
import java.util.Locale;

/**
 * Features of a word's context, as data. A sentence is an array with a row of views for each word,
 * and {@link #REACH} empty rows on either side. A template names up to three views by their offset:
 * {@code "word-1 class+0"}. One short loop reads them all, and a model carries its own.
 */
public final class Templates {
  /** How far to either side a template may look. */
  public static final int REACH = 3;

  private static final int CELLS = 3;
  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final int width;
  private final int[] cells;

  private Templates(int width, int[] cells) {
    this.width = width;
    this.cells = cells;
    ModelInput.check(cells.length % CELLS == 0, "a template is malformed");
    for (int cell : cells) {
      ModelInput.check(
          cell >= -REACH * width && cell < (REACH + 1) * width, "a template is malformed");
    }
  }

  /** Parses templates that commas or line breaks separate. */
  public static <V extends Enum<V>> Templates of(Class<V> views, String templates) {
    int width = views.getEnumConstants().length;
    List<String> all = List.of(templates.strip().split("\\s*[,\\n]\\s*"));
    int[] cells = new int[CELLS * all.size()];
    for (int i = 0; i < cells.length; i++) {
      String[] names = all.get(i / CELLS).split(" ", CELLS);
      String name = names[Math.min(i % CELLS, names.length - 1)];
      int sign = name.length() - 2;
      V view = Enum.valueOf(views, name.substring(0, sign).toUpperCase(Locale.ROOT));
      cells[i] = Integer.parseInt(name.substring(sign)) * width + view.ordinal();
    }
    return new Templates(width, cells);
  }

  static Templates read(ModelInput in, int width) {
    return new Templates(width, in.readInts());
  }

  void write(ModelOutput out) {
    out.writeInts(cells);
  }

  /** Returns the empty views of a sentence. */
  public static int[] newViews(int words, int width) {
    return new int[(words + 2 * REACH) * width];
  }

  /** Returns where a word's views begin. */
  public static int row(int word, int width) {
    return (word + REACH) * width;
  }

  int size() {
    return cells.length / CELLS;
  }

  /** Finds where the weights of a word's features begin in a table of {@code 2^bits}. */
  void locate(int[] views, int word, int bits, int[] places) {
    int row = row(word, width);
    for (int cell = 0, template = 0; cell < cells.length; cell += CELLS) {
      long hash = ((long) (cell + 1) << Integer.SIZE) + views[row + cells[cell]];
      hash = hash * MIX + views[row + cells[cell + 1]];
      hash = hash * MIX + views[row + cells[cell + 2]];
      places[template++] = (int) (hash * MIX >>> -bits);
    }
  }
}
