package dev.lafz.ner.span;

import dev.lafz.ner.Entity;
import dev.lafz.ner.names.PhraseTable;
import dev.lafz.ner.span.Word.Cue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Gradient descent on the network and the word vectors, a sentence at a time. */
final class Descent {
  /** A smaller error is followed only now and then, at this size: the same on average, but fast. */
  private static final float SMALL_ERROR = 0.08f;

  /** A cue with lower log-odds rules a span out. */
  private static final float GATE = -4.5f;

  /** How much the gate's errors count against those on spans. */
  private static final float GATE_WEIGHT = 0.8f;

  // Dropout zeroes one in two to the power of this.
  private static final int WORD_DROPOUT = 3;
  private static final int HIDDEN_DROPOUT = 2;

  /** The chance that a word does not count as part of the phrases that hold it. */
  private static final float PHRASES_HIDDEN = 0.1f;

  private static final float RATE = 0.05f;
  private static final float INERTIA = 0.01f;

  private final WordEncoder encoder;
  private final List<String> types;
  private final int longest;
  private final Random random;
  private final Network network;
  private final Parameters gate;
  private final Parameters roles;
  private final Parameters traits;
  private final Parameters output;
  private final float[][] rolesTransposed =
      new float[Role.COUNT * Network.HIDDEN_WIDTH][Network.WORD_WIDTH];
  private final RowSum sum = new RowSum();
  private final WordEncoder.View edge;
  private final List<Parameters> parameters;

  Descent(WordEncoder encoder, List<String> types, int longest, Random random) {
    this.encoder = encoder;
    this.types = types;
    this.longest = longest;
    this.random = random;
    network = Network.blank(types.size());
    gate = new Parameters(network.gate(), 0.1f, 0.1f).randomized(random, 0.1f);
    roles = new Parameters(network.roles(), RATE, INERTIA).randomized(random, 0.1f);
    traits = new Parameters(network.traits(), RATE, INERTIA);
    output = new Parameters(network.output(), RATE, INERTIA).randomized(random, 0.2f);
    edge = encoder.edge();
    parameters = new ArrayList<>(encoder.parameters());
    parameters.addAll(List.of(gate, roles, traits, output));
    step();
  }

  List<Parameters> parameters() {
    return parameters;
  }

  Network network() {
    return network;
  }

  /** Moves every weight by the gradients gathered since the last step. */
  void step() {
    parameters.forEach(Parameters::step);
    for (int role = 0; role < Role.COUNT; role++) {
      for (int i = 0; i < Network.WORD_WIDTH; i++) {
        float[] row = network.roles()[role * Network.WORD_WIDTH + i];
        for (int unit = 0; unit < row.length; unit++) {
          rolesTransposed[role * row.length + unit][i] = row[unit];
        }
      }
    }
  }

  /** Gathers the gradients of a sentence. */
  void study(Lesson lesson, PhraseTable phrases) {
    new Pass(lesson, phrases).run();
  }

  /** Returns factors that zero one in {@code 2^bits} of a row's values and keep its mean. */
  private float[] dropout(int width, int bits) {
    float[] factors = new float[width];
    float kept = (float) (1 << bits) / ((1 << bits) - 1);
    long dropped = 0;
    for (int i = 0; i < width; i++) {
      if (i % Long.SIZE == 0) {
        dropped = -1;
        for (int bit = 0; bit < bits; bit++) {
          dropped &= random.nextLong();
        }
      }
      factors[i] = kept * (~dropped >>> i & 1);
    }
    return factors;
  }

  private static float[] times(float[] row, float[] factors) {
    float[] product = new float[row.length];
    for (int i = 0; i < row.length; i++) {
      product[i] = row[i] * factors[i];
    }
    return product;
  }

  /** Returns the factor by which to follow an error of some size: often 0 for a small one. */
  private float sampled(float error) {
    return error >= SMALL_ERROR
        ? 1
        : random.nextFloat() * SMALL_ERROR < error ? SMALL_ERROR / error : 0;
  }

  /** One sentence, forward and back. Its arrays have {@link Role#REACH} edges on either side. */
  private final class Pass implements Chart.Inputs {
    private final Lesson lesson;
    private final int size;
    private final Entity[] nameAt;
    private final WordEncoder.View[] views;
    private final float[][] slopes;
    private final float[][] wordGradients;
    private final float[][] cellGradients;
    private final float[] hiddenDropout = dropout(Network.HIDDEN_WIDTH, HIDDEN_DROPOUT);
    private final float[][] thinnedOutput = new float[types.size()][];
    private float[] hiddenGradient = {};
    private final Chart chart;
    private final Spans spans;

    Pass(Lesson lesson, PhraseTable phrases) {
      this.lesson = lesson;
      size = lesson.ids().length;
      nameAt = new Entity[size];
      lesson.names().forEach(name -> Arrays.fill(nameAt, name.from(), name.to(), name));
      Word[] words = new Word[size + 2 * Role.REACH];
      views = new WordEncoder.View[words.length];
      spans = new Spans(size, types.size());
      slopes = new float[words.length][];
      wordGradients = new float[words.length][];
      cellGradients = new float[words.length * Role.COUNT][];
      float[] edgeVector = encoder.encode(edge);
      for (int at = 0, i = -Role.REACH; at < words.length; at++, i++) {
        boolean real = i >= 0 && i < size;
        views[at] =
            real ? encoder.glimpse(lesson.ids()[i], lesson.fold(), nameAt[i] != null) : edge;
        slopes[at] = dropout(Network.WORD_WIDTH, WORD_DROPOUT);
        // A word that passes for new is in no known phrase either.
        boolean inPhrases = real && !views[at].isNew() && random.nextFloat() > PHRASES_HIDDEN;
        words[at] =
            network.word(
                inPhrases ? lesson.prints()[i] : 0,
                times(real ? encoder.encode(views[at]) : edgeVector, slopes[at]));
      }
      Arrays.setAll(thinnedOutput, type -> times(network.output()[type], hiddenDropout));
      Network thinned =
          new Network(network.gate(), network.roles(), network.traits(), thinnedOutput);
      chart =
          new Chart(
              thinned,
              (word, role, sum) -> network.project(word.vector(), role, sum),
              phrases,
              words);
    }

    void run() {
      for (int from = 0, limit = 0; from < size; from++) {
        // No span may touch a word whose label is in doubt.
        limit = Math.max(limit, from);
        while (limit < Math.min(size, from + longest)
            && !lesson.sentence().unsure().contains(limit)) {
          limit++;
        }
        if (limit > from) {
          // A name that fails the gate is not put back, or failing it would come to mean a name.
          chart.propose(from, limit, GATE, spans);
          teachGate(from);
        }
      }
      double[] chances = spans.chances();
      for (int span = 0; span < spans.size(); span++) {
        teachSpan(span, chances);
      }
      teachRoles();
      teachWords();
    }

    private void teachGate(int position) {
      Entity name = nameAt[position];
      teachGate(Cue.BELONGS, position, name != null);
      teachGate(Cue.BEGINS, position, name != null && name.from() == position);
      teachGate(Cue.ENDS, position, name != null && name.to() == position + 1);
    }

    private void teachGate(Cue cue, int position, boolean truth) {
      float odds = chart.odds(cue, position);
      float error = (odds < -8 ? 0 : 1 / (1 + (float) StrictMath.exp(-odds))) - (truth ? 1 : 0);
      error *= error == 0 ? 0 : sampled(Math.abs(error)) * GATE_WEIGHT * lesson.sentence().weight();
      for (int offset = -1; error != 0 && offset <= 1; offset++) {
        gate.addGradient(cue.hint(offset), chart.word(position + offset).vector(), error);
        RowSum.addTo(wordGradient(position + offset), network.gate()[cue.hint(offset)], error);
      }
    }

    private void teachSpan(int span, double[] chances) {
      int from = spans.from(span);
      int to = spans.to(span);
      Entity name = nameAt[from];
      int truth =
          name != null && name.from() == from && name.to() == to ? types.indexOf(name.type()) : -1;
      float[] errors = new float[types.size()];
      float largest = 0;
      for (int type = 0; type < errors.length; type++) {
        errors[type] = (float) chances[span * errors.length + type] - (type == truth ? 1 : 0);
        largest = Math.max(largest, Math.abs(errors[type]));
      }
      float weight = sampled(largest) * lesson.sentence().weight();
      if (weight == 0) {
        return;
      }
      float[] hidden = times(chart.hidden(from, to), hiddenDropout);
      hiddenGradient = new float[hidden.length];
      for (int type = 0; type < errors.length; type++) {
        output.addGradient(type, hidden, weight * errors[type]);
        RowSum.addTo(hiddenGradient, thinnedOutput[type], weight * errors[type]);
      }
      for (int unit = 0; unit < hidden.length; unit++) {
        hiddenGradient[unit] *= Integer.signum(Float.floatToRawIntBits(hidden[unit]));
      }
      chart.visit(from, to, this);
    }

    @Override
    public void word(int position, Role role, float weight) {
      int cell = Chart.cell(position, role);
      if (cellGradients[cell] == null) {
        cellGradients[cell] = new float[Network.HIDDEN_WIDTH];
      }
      RowSum.addTo(cellGradients[cell], hiddenGradient, weight);
    }

    @Override
    public void trait(int row, float weight) {
      traits.addGradient(row, hiddenGradient, weight);
    }

    private void teachRoles() {
      for (Role role : Role.values()) {
        for (int position = -Role.REACH; position < size + Role.REACH; position++) {
          float[] gradient = cellGradients[Chart.cell(position, role)];
          if (gradient != null && role == Role.TOPIC) {
            // Its share in each word's gradient is too small to be worth the time.
            roles.addGradients(role.firstRow(), chart.topic(), gradient);
          } else if (gradient != null) {
            roles.addGradients(role.firstRow(), chart.word(position).vector(), gradient);
            sum.into(wordGradient(position))
                .addProduct(gradient, rolesTransposed, role.ordinal() * Network.HIDDEN_WIDTH)
                .finish();
          }
        }
      }
    }

    private float[] wordGradient(int position) {
      int at = position + Role.REACH;
      if (wordGradients[at] == null) {
        wordGradients[at] = new float[Network.WORD_WIDTH];
      }
      return wordGradients[at];
    }

    private void teachWords() {
      for (int at = 0; at < views.length; at++) {
        if (wordGradients[at] != null) {
          float[] gradient = times(wordGradients[at], slopes[at]);
          float[] vector = chart.word(at - Role.REACH).vector();
          for (int i = 0; i < gradient.length; i++) {
            // A value at its limit is not pushed further out.
            if (Math.abs(vector[i]) > 0.999f * slopes[at][i] && vector[i] * gradient[i] < 0) {
              gradient[i] = 0;
            }
          }
          encoder.learn(views[at], gradient);
        }
      }
    }
  }
}
