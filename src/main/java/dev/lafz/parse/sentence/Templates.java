package dev.lafz.parse.sentence;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import java.util.ArrayList;
import java.util.List;

/**
 * Feature templates, written as text and stored with the model. A template is up to four atoms,
 * such as {@code top.lemma front.verb.lemma distance}. An atom names one of the caller's inputs:
 * either a number, or a word with a {@link Column}, which may be reached through a link.
 *
 * <p>Each atom is hashed once, and a feature is the sum of its atoms' hashes. So two small loops
 * serve every decision of the parser, and the JVM compiles them in its first moments.
 */
public final class Templates {
  private static final int MOST_ATOMS = 4;
  private static final int BYTE = 0xFF;
  private static final int NUMBER = BYTE;
  private static final long NONZERO = 0x2545F4914F6CDD1DL;

  private final List<String> lines;
  private final int inputCount;

  /** A byte each for an atom's input, link and column. Atom 0 is none, and pads short templates. */
  private final int[] atoms;

  private final long[] salts;

  /** A byte for each of a template's atoms. */
  private final int[] templates;

  /**
   * Compiles templates.
   *
   * @param name keeps these features apart from those of other templates in the same weights
   * @param inputs the names of an {@link Extractor}'s inputs, in order
   */
  public Templates(String name, List<String> inputs, List<String> lines) {
    this.lines = lines;
    inputCount = inputs.size();
    templates = new int[lines.size()];
    List<String> names = new ArrayList<>(List.of(""));
    for (int i = 0; i < templates.length; i++) {
      String[] parts = lines.get(i).split(" ", -1);
      ModelInput.check(parts.length <= MOST_ATOMS, "a template is too long");
      for (String part : parts) {
        if (!names.contains(part)) {
          names.add(part);
        }
        templates[i] = templates[i] << Byte.SIZE | names.indexOf(part);
      }
    }
    // An atom's number is a byte, and PackedWeights can sum no more features at once.
    ModelInput.check(names.size() <= BYTE && templates.length <= BYTE, "too many templates");
    atoms = new int[names.size()];
    salts = new long[names.size()];
    for (int i = 1; i < atoms.length; i++) {
      atoms[i] = compile(names.get(i), inputs);
      salts[i] =
          WordTable.mix((long) name.hashCode() << Integer.SIZE ^ names.get(i).hashCode()) | 1;
    }
  }

  private static int compile(String atom, List<String> inputs) {
    String[] path = atom.split("\\.", -1);
    int input = inputs.indexOf(path[0]);
    int link = path.length == 3 ? Column.NAMES.indexOf(path[1]) : Column.SELF;
    int column = path.length == 1 ? NUMBER : Column.NAMES.indexOf(path[path.length - 1]);
    if (input < 0 || link < 0 || link >= Column.LINKS || column < Column.LINKS || path.length > 3) {
      throw new IllegalArgumentException("a template names the unknown " + atom);
    }
    return input << 16 | link << 8 | column;
  }

  public void write(ModelOutput out) {
    out.writeStrings(lines);
  }

  public Extractor over(Sentence sentence) {
    return new Extractor(sentence);
  }

  /** Makes the features of one sentence's decisions. Not thread-safe. */
  public final class Extractor {
    private final int[] cells;
    private final int[] inputs = new int[inputCount];
    private final int[] hashes = new int[Integer.highestOneBit(atoms.length) * 2];
    private final int[] features = new int[templates.length];

    private Extractor(Sentence sentence) {
      cells = sentence.cells;
    }

    /** Returns the inputs, for the caller to fill with the indexes of words and with numbers. */
    public int[] inputs() {
      return inputs;
    }

    /** Returns the features of the inputs, in an array that the next call fills again. */
    public int[] features() {
      int[] hashes = this.hashes;
      for (int i = 1; i < atoms.length; i++) {
        int atom = atoms[i];
        int value = inputs[atom >>> 16];
        if ((atom & BYTE) != NUMBER) {
          value = cells[cells[value * Column.COUNT + (atom >>> 8 & BYTE)] + (atom & BYTE)];
        }
        hashes[i] = (int) ((value + NONZERO) * salts[i] >>> Integer.SIZE);
      }
      int mask = hashes.length - 1;
      for (int i = 0; i < features.length; i++) {
        int template = templates[i];
        features[i] =
            hashes[template & mask]
                + hashes[template >>> 8 & mask]
                + hashes[template >>> 16 & mask]
                + hashes[template >>> 24 & mask];
      }
      return features;
    }
  }
}
