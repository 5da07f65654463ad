package dev.lafz.ner.span;

import dev.lafz.lexicon.WordCounts;
import java.util.List;
import java.util.Random;

/**
 * Learns a word's vector as the sum of a row for each thing that is known of it. Training sees each
 * word with much of that hidden; otherwise it learns the corpus's names by heart and little else.
 */
final class WordEncoder {
  /**
   * What is seen of a word on one occasion.
   *
   * @param sources which sources of knowledge count
   * @param letters a bit for each of the word's runs of letters that counts
   * @param neighbours a bit for each value of its neighbour vector that counts
   */
  record View(int id, int fold, int sources, long letters, long neighbours) {
    /** Whether the word passes for one that no text has shown. */
    boolean isNew() {
      return (sources & USE) == 0;
    }
  }

  private interface RowVisitor {
    void visit(Parameters table, int row, float weight);
  }

  // The sources.
  private static final int USE = 1;
  private static final int LISTS = 2;
  private static final int LABELS = 4;
  private static final int IDENTITY = 8;
  private static final int HARVEST = 16;
  private static final int ALL = -1;

  // The chances of hiding one source, a word's identity, and all of a word in or outside a name.
  private static final float SOURCE_HIDDEN = 0.15f;
  private static final float IDENTITY_HIDDEN = 0.3f;
  private static final float NAME_HIDDEN = 0.1f;
  private static final float WORD_HIDDEN = 0.03f;

  private static final float RATE = 0.028f;
  private static final float NEIGHBOUR_RATE = 0.1f;
  private static final float INERTIA = 0.02f;

  private final Knowledge knowledge;
  private final WordTraits known;
  private final Random random;
  private final RowSum sum = new RowSum();
  private final Parameters letters;
  private final Parameters traits;
  private final Parameters neighbours;

  WordEncoder(Knowledge knowledge, WordTraits known, Random random) {
    this.knowledge = knowledge;
    this.known = known;
    this.random = random;
    letters = new Parameters(new float[Spelling.ROWS][Network.WORD_WIDTH], RATE, INERTIA);
    traits =
        new Parameters(new float[known.size()][Network.WORD_WIDTH], RATE, INERTIA)
            .randomized(random, 0.03f);
    neighbours =
        new Parameters(
                new float[NeighbourVectors.WIDTH][Network.WORD_WIDTH], NEIGHBOUR_RATE, INERTIA)
            .randomized(random, 0.4f);
  }

  List<Parameters> parameters() {
    return List.of(letters, traits, neighbours);
  }

  /** Returns the view of what lies beyond a sentence. */
  View edge() {
    return whole(knowledge.words().id(WordCounts.EDGE), Course.FOLDS);
  }

  private static View whole(int id, int fold) {
    return new View(id, fold, ALL, ALL, ALL);
  }

  /**
   * Picks what is seen of a word this time. A rare word often passes for new, since without this
   * very sentence it would be; so, now and then, does any word of a name.
   */
  View glimpse(int id, int fold, boolean inName) {
    if (known.of(id).everyday()) {
      return whole(id, fold);
    }
    float rarity = Math.min(0.7f, 1.5f / (knowledge.count(id) + 1));
    int sources =
        random.nextFloat() < rarity + (inName ? NAME_HIDDEN : WORD_HIDDEN)
            ? unless(0.5f, LISTS)
            : USE
                | unless(SOURCE_HIDDEN, LISTS)
                | unless(SOURCE_HIDDEN, HARVEST)
                | unless(SOURCE_HIDDEN, LABELS | unless(IDENTITY_HIDDEN, IDENTITY));
    long halfOfLetters = random.nextLong();
    long halfOfNeighbours = random.nextLong();
    return new View(id, fold, sources, halfOfLetters, halfOfNeighbours | random.nextLong());
  }

  private int unless(float chance, int sources) {
    return random.nextFloat() < chance ? 0 : sources;
  }

  float[] encode(View view) {
    sum.into(new float[Network.WORD_WIDTH]);
    visit(view, (table, row, weight) -> sum.add(table.row(row), weight));
    return RowSum.clamp(sum.finish());
  }

  void learn(View view, float[] gradient) {
    float meanSquare = RowSum.dot(gradient, gradient) / gradient.length;
    visit(
        view,
        (table, row, weight) -> {
          if (table == neighbours) {
            table.addGradient(row, gradient, weight);
          } else {
            table.descend(row, gradient, meanSquare, weight);
          }
        });
  }

  WordVectors vectors() {
    return WordVectors.of(
        knowledge.words().size(), id -> encode(whole(id, Course.FOLDS)), letters.rows());
  }

  private void visit(View view, RowVisitor visitor) {
    WordTraits.Rows rows = known.of(view.id());
    int count = knowledge.count(view.id());
    // An everyday word's own row says all that its letters and neighbours could.
    if (!rows.everyday()) {
      float weight = Spelling.weight(rows.letters()) * (view.letters() == ALL ? 1 : 2);
      for (int i = 0; i < rows.letters().length; i++) {
        if ((view.letters() >>> i & 1) != 0) {
          visitor.visit(letters, rows.letters()[i], weight);
        }
      }
      if (view.isNew() || count == 0) {
        visitor.visit(letters, Spelling.NEW_WORD, 1);
      } else {
        // A few neighbours say less than many.
        float trust = count / (count + 3f) * (view.neighbours() == ALL ? 1 : 4f / 3);
        float[] vector = knowledge.neighbours(view.id());
        for (long rest = view.neighbours(); rest != 0; rest &= rest - 1) {
          int i = Long.numberOfTrailingZeros(rest);
          visitor.visit(neighbours, i, vector[i] * trust);
        }
      }
    }
    visit(view, count == 0 ? 0 : USE, rows.use(), visitor);
    visit(view, LISTS, rows.lists(), visitor);
    visit(view, LABELS, rows.labels()[view.fold()], visitor);
    visit(view, IDENTITY, rows.own(), visitor);
    visit(view, HARVEST, rows.harvest()[view.fold()], visitor);
  }

  private void visit(View view, int source, int[] rows, RowVisitor visitor) {
    for (int i = 0; (view.sources() & source) != 0 && i < rows.length; i++) {
      visitor.visit(traits, rows[i], 1);
    }
  }
}
