package dev.lafz.ner.span;

import dev.lafz.ner.names.PhraseTable;
import dev.lafz.ner.span.Word.Cue;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The network's work on one sentence, the same in training and in use. Not thread-safe. */
final class Chart {
  /** Gives what a word in a role adds to the hidden layer. */
  interface Projector {
    float[] project(Word word, Role role, RowSum sum);
  }

  /** Takes the weighted rows that a span's hidden layer is the sum of. */
  interface Inputs {
    void word(int position, Role role, float weight);

    void trait(int row, float weight);
  }

  // The log-odds of a cue, and the score of a span, before any evidence.
  private static final float PRIOR = -3;
  private static final float SPAN_PRIOR = -1;

  /** The share of the gate's doubts about a span's ends that counts against the span. */
  private static final float DOUBT = 0.5f;

  private final Network network;
  private final Projector projector;
  private final PhraseTable phrases;
  private final Word[] words;
  private final int size;
  private final float[] belonging;
  private final RowSum sum = new RowSum();
  private final RowSum projecting = new RowSum();
  private final float[] hidden = new float[Network.HIDDEN_WIDTH];
  private final Inputs summing = new Summing();
  private float @Nullable [] @Nullable [] projections;

  /** Starts on words that have {@link Role#REACH} edges on either side. */
  Chart(Network network, Projector projector, PhraseTable phrases, Word[] words) {
    this.network = network;
    this.projector = projector;
    this.phrases = phrases;
    this.words = words;
    size = words.length - 2 * Role.REACH;
    belonging = new float[size];
    for (int i = 0; i < size; i++) {
      belonging[i] = odds(Cue.BELONGS, i);
    }
  }

  Word word(int position) {
    return words[position + Role.REACH];
  }

  float odds(Cue cue, int position) {
    return PRIOR
        + word(position - 1).hints()[cue.hint(-1)]
        + word(position).hints()[cue.hint(0)]
        + word(position + 1).hints()[cue.hint(1)];
  }

  /**
   * Adds and scores the spans that begin at a word, end by {@code limit} and have every cue's
   * log-odds above {@code gate}.
   */
  void propose(int from, int limit, float gate, Spans spans) {
    if (belonging[from] > gate && odds(Cue.BEGINS, from) > gate) {
      for (int last = from; last < Math.min(limit, size) && belonging[last] > gate; last++) {
        if (odds(Cue.ENDS, last) > gate) {
          score(spans, spans.add(from, last + 1), 1);
        }
      }
    }
  }

  /** Scores a span, with a {@code share} in its scores against those that it has. */
  void score(Spans spans, int span, float share) {
    int from = spans.from(span);
    int to = spans.to(span);
    float begins = odds(Cue.BEGINS, from);
    float ends = odds(Cue.ENDS, to - 1);
    float doubt = DOUBT * ((begins < 0 ? begins : 0) + (ends < 0 ? ends : 0));
    float[] layer = hidden(from, to);
    for (int type = 0; type < network.types(); type++) {
      spans.blend(
          span, type, SPAN_PRIOR + doubt + RowSum.dot(network.output()[type], layer), share);
    }
  }

  /** Returns a span's hidden layer, which holds until the next call. */
  float[] hidden(int from, int to) {
    Arrays.fill(hidden, 0);
    sum.into(hidden);
    visit(from, to, summing);
    sum.finish();
    for (int i = 0; i < hidden.length; i++) {
      hidden[i] = (hidden[i] + Math.abs(hidden[i])) / 2;
    }
    return hidden;
  }

  void visit(int from, int to, Inputs inputs) {
    inputs.word(0, Role.TOPIC, 1);
    for (Role role : Role.AROUND) {
      inputs.word(role.position(from, to), role, 1);
    }
    int phrase = Phrases.EMPTY;
    float weakest = 0;
    for (int i = from; i < to; i++) {
      inputs.word(i, Role.INSIDE, 1f / (to - from));
      if (i > from) {
        inputs.trait(SpanTrait.BOND_INSIDE.row(bondBefore(i)), 1f / (to - from - 1));
      }
      phrase = Phrases.extend(phrase, word(i).print());
      weakest = belonging[i] < weakest ? belonging[i] : weakest;
    }
    inputs.trait(SpanTrait.LENGTH.row(to - from - 1), 1);
    inputs.trait(SpanTrait.WEAKEST_WORD.row((int) (0.5f - weakest)), 1);
    inputs.trait(SpanTrait.BOND_BEFORE.row(bondBefore(from)), 1);
    inputs.trait(SpanTrait.BOND_AFTER.row(bondBefore(to)), 1);
    int flags = phrases.get(phrase);
    inputs.trait(SpanTrait.LABELLED.row(Phrases.verdict(flags, Phrases.LABELLED)), 1);
    inputs.trait(SpanTrait.HARVESTED.row(Phrases.verdict(flags, Phrases.HARVESTED)), 1);
    for (int lists = Phrases.lists(flags); lists != 0; lists &= lists - 1) {
      inputs.trait(SpanTrait.LISTED.row(Integer.numberOfTrailingZeros(lists)), 1);
    }
  }

  private int bondBefore(int position) {
    return phrases.get(Phrases.bond(word(position - 1).print(), word(position).print()));
  }

  /** Returns the mean of the words' vectors, shrunk since a short sentence says little. */
  float[] topic() {
    projecting.into(new float[Network.WORD_WIDTH]);
    for (int i = 0; i < size; i++) {
      projecting.add(word(i).vector(), 1f / (size + 4));
    }
    return projecting.finish();
  }

  /** Numbers each position in each role. */
  static int cell(int position, Role role) {
    return (position + Role.REACH) * Role.COUNT + role.ordinal();
  }

  private final class Summing implements Inputs {
    @Override
    public void word(int position, Role role, float weight) {
      if (projections == null) {
        projections = new float[words.length * Role.COUNT][];
      }
      int cell = cell(position, role);
      float[] row = projections[cell];
      if (row == null) {
        row =
            role == Role.TOPIC
                ? network.project(topic(), role, projecting)
                : projector.project(Chart.this.word(position), role, projecting);
        projections[cell] = row;
      }
      sum.add(row, weight);
    }

    @Override
    public void trait(int row, float weight) {
      sum.add(network.traits()[row], weight);
    }
  }
}
