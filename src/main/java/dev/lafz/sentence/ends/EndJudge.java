package dev.lafz.sentence.ends;

import dev.lafz.learn.CrfTrainer;
import dev.lafz.learn.Example;
import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.sentence.Unmarked;
import dev.lafz.sentence.passage.Passage;
import dev.lafz.text.Atoms;
import dev.lafz.text.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Learns from really typed paragraphs where their sentences end. The {@link EndModel} knows from
 * much text which words close and open sentences; this weighs its odds against how the writer
 * punctuates, and against the sentences that an end would leave.
 */
final class EndJudge implements Referee {
  // The templates. Stored models hold these numbers.
  private static final int KIND = 1;
  private static final int ODDS = 2;
  private static final int ODDS_AND_KIND = 3;
  private static final int LENGTH_BEFORE = 4;
  private static final int LENGTH_AFTER = 5;
  private static final int BOTH_LENGTHS = 6;
  private static final int VERBS = 7;
  private static final int MARKS = 8;
  private static final int FIRST_WORD = 9;

  private static final int FIRST_CLUSTER = 11;
  private static final int LAST_CLUSTER = 12;
  private static final int OPEN_CLAUSE = 13;
  private static final int COMMAS = 14;
  private static final int RULE = 15;
  private static final int STOPS_NEARBY = 16;
  private static final int SHORTER_LENGTH = 17;

  // The kinds of point.
  private static final int IN_BARE_STRETCH = 0;
  private static final int IN_MARKED_STRETCH = 1;
  private static final int AT_MARK = 2;

  private static final CrfTrainer.Settings SETTINGS = new CrfTrainer.Settings(30, 0.3, 3, 0, 4);

  /** No layout makes up for words that fit an end this badly. */
  private static final int HOPELESS = -6;

  /** The odds needed to overrule the writer's marks or the rules, where being wrong harms most. */
  private static final int TRUST = LinearModel.UNIT;

  /** A writer who ends a stretch this short with a mark has left none out. */
  private static final int SHORTEST_RUN_ON = 20;

  private static final int SHORTEST_SENTENCE = 3;

  /** A line of verse or a headline has at most so many atoms. */
  static final int LONGEST_LINE = 14;

  /** How far to either side features look, which keeps splitting linear. */
  private static final int HORIZON = 64;

  private final EndModel model;
  private final Vocabulary enders;
  private final LinearModel weights;

  private EndJudge(EndModel model, Vocabulary enders, LinearModel weights) {
    this.model = model;
    this.enders = enders;
    this.weights = weights;
  }

  /** Trains by splitting each paragraph as its labels say, noting every point on the way. */
  static EndJudge train(EndModel model, List<List<String>> paragraphs, Progress progress) {
    EndJudge blank =
        new EndJudge(
            model, model.enders(), CrfTrainer.train(List.of(), 2, SETTINGS, Progress.SILENT));
    List<Example> examples = new ArrayList<>();
    paragraphs.forEach(paragraph -> blank.addExamples(paragraph, examples));
    return new EndJudge(model, blank.enders, CrfTrainer.train(examples, 2, SETTINGS, progress));
  }

  private void addExamples(List<String> paragraph, List<Example> examples) {
    StringBuilder text = new StringBuilder();
    BitSet offsets = new BitSet();
    for (String sentence : paragraph) {
      offsets.set(text.length());
      text.append(sentence);
    }
    Referee teacher =
        (passage, point) -> {
          boolean ends =
              IntStream.rangeClosed(point.last() + 1, point.next())
                  .anyMatch(atom -> offsets.get(passage.atoms.begin(atom)));
          IntList features = describe(passage, point);
          if (features.size() > 0) {
            examples.add(Example.of(features.toArray(), ends, 1));
          }
          return ends;
        };
    new DefaultSplitter(model, this)
        .starts(new Passage(Atoms.scan(text.toString(), 0, text.length())), Unmarked.AUTO, teacher);
  }

  static EndJudge read(ModelInput in, EndModel model) {
    return new EndJudge(model, Vocabulary.read(in), LinearModel.read(in, 2));
  }

  void write(ModelOutput out) {
    enders.write(out);
    weights.write(out);
  }

  /** Asks a referee about each point of {@code [from, to)} that could be an end with no mark. */
  void addUnmarked(Passage passage, int from, int to, Referee referee, BitSet starts) {
    boolean marked = DefaultSplitter.endsInMark(passage, from, to);
    if (marked && to - from < SHORTEST_RUN_ON) {
      return;
    }
    for (int last = from + SHORTEST_SENTENCE - 1, sentence = from;
        last + SHORTEST_SENTENCE < to;
        last++) {
      if (passage.is(last, Atoms.Kind.WORD)
          && last + 1 - sentence >= SHORTEST_SENTENCE
          && (enders.contains(passage.print(last))
              || (!marked && model.mayEnd(passage.key(last))))) {
        int next = nextStart(passage, last, to);
        boolean open =
            next < to
                && (!marked
                    || next > last + 1
                    || (!enders.contains(passage.print(next))
                        && model.mayPart(passage.print(last), passage.print(next))));
        if (open && referee.ends(passage, new Point(sentence, last, next, to, false))) {
          starts.set(next);
          sentence = next;
        }
      }
    }
  }

  /**
   * Returns where a sentence would begin after a word and what trails it; {@code to} if nowhere.
   */
  private static int nextStart(Passage passage, int last, int to) {
    int next = last + 1;
    for (int after; next < to; next = after) {
      boolean closer =
          passage.isOneOf(next, ":؛")
              || (passage.isQuote(next) && next + 1 < to && passage.atoms.followsSpace(next + 1));
      after = closer ? next + 1 : Trailers.after(passage, next, to);
      if (after == next) {
        break;
      }
    }
    return next < to && passage.isPunctuation(next) && !passage.isQuote(next) ? to : next;
  }

  @Override
  public boolean ends(Passage passage, Point point) {
    IntList features = describe(passage, point);
    return features.size() > 0 && weights.odds(features) > needed(passage, point);
  }

  /** The more marks a writer types, the less likely it is that this one was left out. */
  private static int needed(Passage passage, Point point) {
    return switch (kind(passage, point)) {
      case AT_MARK -> point.byRule() ? -TRUST : TRUST;
      case IN_MARKED_STRETCH -> TRUST * (2 * stopsNearby(passage, point) - 1) / 3;
      default -> 0;
    };
  }

  private static int stopsNearby(Passage passage, Point point) {
    int stops = 0;
    for (int atom = Math.max(0, point.last() - 2 * HORIZON);
        atom < Math.min(passage.size(), point.next() + 2 * HORIZON) && stops < 5;
        atom++) {
      stops += passage.isTerminal(atom) ? 1 : 0;
    }
    return stops;
  }

  /** Returns no features for an unmarked point that is hopeless. */
  private IntList describe(Passage passage, Point point) {
    IntList features = new IntList(32);
    Features out = features::add;
    int kind = kind(passage, point);
    boolean marked = kind == AT_MARK;
    double odds = model.odds(passage, point.last(), point.next());
    if (!marked && odds < (kind == IN_MARKED_STRETCH ? HOPELESS / 3 : HOPELESS)) {
      return features;
    }

    int before = bucket(point.last() + 1 - point.sentence());
    int after = bucket(point.end() - point.next());
    // One feature for each step that the odds reach, so that higher odds share the evidence.
    for (int step = HOPELESS; step <= Math.min(-HOPELESS, odds); step++) {
      out.add(ODDS, step, marked ? 1 : 0);
    }
    // A short line without marks is mostly verse or a headline, whatever its words suggest.
    boolean brief = point.end() - point.sentence() <= LONGEST_LINE;
    out.add(KIND, kind, brief ? 1 : 0);
    out.add(
        ODDS_AND_KIND, kind, brief ? 1 : 0, (int) Math.max(-3, Math.min(3, Math.floor(odds / 2))));
    out.add(LENGTH_BEFORE, marked ? 1 : 0, before);
    out.add(LENGTH_AFTER, marked ? 1 : 0, after);
    out.add(SHORTER_LENGTH, marked ? 1 : 0, Math.min(before, after));
    out.add(BOTH_LENGTHS, kind, bucket(point.end() - point.sentence()));
    int from = Math.max(point.sentence(), point.last() - HORIZON);
    int to = Math.min(point.end(), point.next() + HORIZON);
    out.add(
        VERBS,
        marked ? 1 : 0,
        clauses(passage, from, point.last() + 1),
        Math.min(1, clauses(passage, point.next(), to)));
    out.add(
        COMMAS,
        marked ? 1 : 0,
        IntStream.range(from, to).anyMatch(atom -> passage.isOneOf(atom, "،,")) ? 1 : 0);
    out.add(STOPS_NEARBY, kind, stopsNearby(passage, point));
    int marks = marks(passage, point);
    out.add(MARKS, marks);
    out.add(RULE, marked ? 1 : 0, point.byRule() ? 1 : 0);
    out.add(RULE, marks, point.byRule() ? 1 : 0, Math.min(2, before));
    out.add(FIRST_WORD, marked ? 1 : 0, passage.key(point.next()).hashCode());
    if (marked) {
      out.add(FIRST_CLUSTER, model.cluster(passage.key(point.next())));
      out.add(LAST_CLUSTER, model.cluster(passage.key(point.last())));
    }
    out.add(OPEN_CLAUSE, marked ? 1 : 0, EndFeatures.opener(passage, point.last()));
    return features;
  }

  private static int kind(Passage passage, Point point) {
    if (passage.isTerminal(point.last() + 1) || passage.isOneOf(point.last() + 1, "-")) {
      return AT_MARK;
    }
    return DefaultSplitter.endsInMark(passage, point.next(), point.end())
        ? IN_MARKED_STRETCH
        : IN_BARE_STRETCH;
  }

  /** Sums up what stands between the two sentences: its first character, and whether more do. */
  private static int marks(Passage passage, Point point) {
    int mark = point.last() + 1;
    if (mark == point.next()) {
      return 0;
    }
    int sign =
        passage.isQuote(mark)
            ? '"'
            : !passage.isPunctuation(mark)
                ? '#'
                : passage.isOneOf(mark, ".…") ? '۔' : passage.atoms.firstChar(mark);
    return sign * 4
        + (passage.atoms.length(mark) > 1 && passage.isTerminal(mark) ? 2 : 0)
        + (point.next() > mark + 1 ? 1 : 0);
  }

  boolean hasVerb(Passage passage, int from, int to) {
    return clauses(passage, from, Math.min(to, from + HORIZON)) > 0;
  }

  /** Counts the runs of verbs, up to three. */
  private int clauses(Passage passage, int from, int to) {
    int clauses = 0;
    boolean inVerb = false;
    for (int atom = from; atom < to && clauses < 3; atom++) {
      boolean verb = enders.contains(passage.print(atom));
      clauses += verb && !inVerb ? 1 : 0;
      inVerb = verb;
    }
    return clauses;
  }

  /** Sorts a length into buckets that each hold half as much again as the one before. */
  private static int bucket(int length) {
    int squared = Math.min(length, HORIZON) * Math.min(length, HORIZON);
    return Math.max(0, WordClasses.magnitude(squared) - 3);
  }
}
