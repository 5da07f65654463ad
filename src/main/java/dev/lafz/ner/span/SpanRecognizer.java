package dev.lafz.ner.span;

import dev.lafz.lexicon.KeyList;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.ner.Entity;
import dev.lafz.ner.names.EntityModel;
import dev.lafz.ner.names.PhraseTable;
import java.util.ArrayList;
import java.util.List;

/**
 * The default recognizer. A small network scores the spans that could be names; where it is in
 * doubt, others that were trained apart are averaged with it. Immutable and thread-safe.
 */
public final class SpanRecognizer implements EntityModel {
  /** The most morphemes that a name of any model can have. */
  static final int LONGEST_NAME = 40;

  /** The chance from which a span is a name; F1 is best at about half of its own value. */
  private static final float LIKELY = 0.4f;

  // Beyond these chances the first judge's word is final.
  private static final float UNLIKELY = 0.1f;
  private static final float SURE = 0.8f;

  /** The gate is a little stricter than in training, which spares many hopeless spans. */
  private static final float GATE = -3.75f;

  private record Guess(int from, int to, int type, double chance) {}

  private final List<String> types;
  private final int longest;
  private final Vocabulary words;
  private final PhraseTable phrases;
  private final Postpositions postpositions;
  private final List<Judge> judges;

  SpanRecognizer(
      List<String> types,
      int longest,
      Vocabulary words,
      PhraseTable phrases,
      Postpositions postpositions,
      List<Judge> judges) {
    this.types = types;
    this.longest = longest;
    this.words = words;
    this.phrases = phrases;
    this.postpositions = postpositions;
    this.judges = judges;
  }

  public static SpanRecognizer read(ModelInput in) {
    List<String> types = in.readStrings();
    int longest = in.readInt();
    Vocabulary words = Vocabulary.read(in);
    PhraseTable phrases = PhraseTable.read(in);
    Postpositions postpositions = Postpositions.read(in, words);
    List<Judge> judges = new ArrayList<>();
    for (int left = in.readCount(); left > 0; left--) {
      judges.add(Judge.read(in, words, types.size(), judges.isEmpty()));
    }
    ModelInput.check(
        longest > 0 && longest <= LONGEST_NAME && !judges.isEmpty(), "a value is out of range");
    return new SpanRecognizer(types, longest, words, phrases, postpositions, judges);
  }

  @Override
  public void write(ModelOutput out) {
    out.writeStrings(types);
    out.writeInt(longest);
    words.write(out);
    phrases.write(out);
    postpositions.write(out);
    out.writeInt(judges.size());
    judges.forEach(judge -> judge.write(out));
  }

  @Override
  public boolean mayRunTogether(long word) {
    return postpositions.mayCut(word);
  }

  @Override
  public int runTogetherAt(String key) {
    return postpositions.cut(key);
  }

  @Override
  public List<List<Entity>> find(List<KeyList> document) {
    Echoes echoes = new Echoes(types);
    List<Spans> spans = new ArrayList<>(document.size());
    List<List<Guess>> guesses = new ArrayList<>(document.size());
    for (int s = 0; s < document.size(); s++) {
      spans.add(spans(document.get(s)));
      guesses.add(guesses(spans.get(s)));
      for (Guess guess : guesses.get(s)) {
        if (guess.chance() > Echoes.CLEAR) {
          echoes.hear(s, document.get(s), guess.from(), guess.to(), guess.type());
        }
      }
    }
    List<List<Entity>> found = new ArrayList<>(document.size());
    for (int s = 0; s < document.size(); s++) {
      boolean changed = echoes.support(s, document.get(s), spans.get(s));
      found.add(names(changed ? guesses(spans.get(s)) : guesses.get(s)));
    }
    return found;
  }

  /** The first judge proposes spans, and the others are asked only where it is in doubt. */
  private Spans spans(KeyList keys) {
    Chart first = judges.get(0).chart(keys, phrases);
    Spans spans = new Spans(keys.size(), types.size());
    for (int from = 0; from < keys.size(); from++) {
      first.propose(from, from + longest, GATE, spans);
    }
    int[] doubtful = spans.sift(UNLIKELY, SURE);
    for (int judge = 1; judge < judges.size() && doubtful.length > 0; judge++) {
      Chart chart = judges.get(judge).chart(keys, phrases);
      for (int span : doubtful) {
        chart.score(spans, span, 1f / (judge + 1));
      }
    }
    return spans;
  }

  /** Returns the likely spans in order; of two that overlap, the likelier. */
  private List<Guess> guesses(Spans spans) {
    if (spans.size() == 0) {
      return List.of();
    }
    double[] chances = spans.chances();
    List<Guess> guesses = new ArrayList<>();
    for (int i = 0; i < chances.length; i++) {
      if (chances[i] > LIKELY) {
        int span = i / types.size();
        Guess guess = new Guess(spans.from(span), spans.to(span), i % types.size(), chances[i]);
        int last = guesses.size() - 1;
        if (last < 0 || guesses.get(last).to() <= guess.from()) {
          guesses.add(guess);
        } else if (guess.chance() > guesses.get(last).chance()) {
          guesses.set(last, guess);
        }
      }
    }
    return guesses;
  }

  private List<Entity> names(List<Guess> guesses) {
    List<Entity> names = new ArrayList<>(guesses.size());
    for (Guess guess : guesses) {
      names.add(new Entity(guess.from(), guess.to(), types.get(guess.type())));
    }
    return names;
  }
}
