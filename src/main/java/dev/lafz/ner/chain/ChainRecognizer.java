package dev.lafz.ner.chain;

import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Viterbi;
import dev.lafz.learn.Window;
import dev.lafz.learn.WordCache;
import dev.lafz.lexicon.KeyList;
import dev.lafz.lexicon.Prefetch;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.ner.Entity;
import dev.lafz.ner.names.Bio;
import dev.lafz.ner.names.EntityModel;
import dev.lafz.ner.names.PhraseTable;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.Script;
import java.util.List;

/**
 * The default recognizer of format 1 files: a CRF over words, clusters and name lists, made
 * consistent within a document. Its results are frozen.
 */
public final class ChainRecognizer implements EntityModel {
  /** A word whose neighbourhood says "outside" by this much is not scored further. */
  private static final int CERTAIN = 5 * LinearModel.UNIT / 2;

  /** Added for each entity, since the likeliest labels miss far more names than they invent. */
  private static final int BOLDNESS = 3 * LinearModel.UNIT / 4;

  /** A label this far behind is not saved by its transitions. */
  private static final int HOPELESS = 10 * LinearModel.UNIT;

  private static final List<String> CLITICS =
      List.of("میں", "کے", "کی", "کا", "کو", "نے", "سے", "پر", "اور", "تک");
  private static final long[] CLITIC_PRINTS = CLITICS.stream().mapToLong(Fingerprint::of).toArray();

  /** The frequency, as a number of binary digits, up to which a word is rare. */
  private static final int RARE = 5;

  @SuppressWarnings("ArrayRecordComponent") // Never compared; a record for its final fields.
  private record Entry(
      NameFeatures.Summary summary,
      byte[] scores,
      int leadBefore,
      int lead,
      int leadAfter,
      boolean rare) {}

  private final Bio bio;
  private final NameFeatures features;
  private final LinearModel weights;
  private final WordCache<Entry> entries;
  private final Entry edge;

  private ChainRecognizer(Bio bio, NameFeatures features, LinearModel weights) {
    this.bio = bio;
    this.features = features;
    this.weights = weights;
    entries = new WordCache<>(features.classes().words(), this::entry, Entry[]::new);
    edge = entries.get(WordCounts.EDGE);
  }

  private Entry entry(String key, int id) {

    String placeholder = WordCounts.placeholder(key);
    if (!placeholder.equals(key)) {
      return entries.get(placeholder);
    }
    byte[] scores = Window.table(weights, (offset, out) -> features.addWord(key, id, offset, out));
    return new Entry(
        features.summarize(key, id),
        scores,
        lead(scores, -1),
        lead(scores, 0),
        lead(scores, 1),
        features.classes().frequency(id) <= RARE);
  }

  /** Returns how far "outside" is ahead of every other label in what a word says at an offset. */
  private int lead(byte[] scores, int offset) {
    int rival = Integer.MIN_VALUE / 4;
    for (int label = 1; label < bio.labels(); label++) {
      rival = Math.max(rival, Window.score(scores, offset, label, bio.labels()));
    }
    return Window.score(scores, offset, Bio.OUTSIDE, bio.labels()) - rival;
  }

  public static ChainRecognizer read(ModelInput in) {
    Bio bio = new Bio(in.readStrings());
    return new ChainRecognizer(
        bio,
        new NameFeatures(WordClasses.read(in, Vocabulary.read(in)), PhraseTable.read(in)),
        LinearModel.read(in, bio.labels()));
  }

  @Override
  public void write(ModelOutput out) {
    out.writeStrings(bio.types());
    features.classes().words().write(out);
    features.classes().write(out);
    features.names().write(out);
    weights.write(out);
  }

  @Override
  public boolean mayRunTogether(long word) {
    if (!Fingerprint.isWord(word) || Fingerprint.length(word) <= 4) {
      return false;
    }
    boolean found = false;
    for (long clitic : CLITIC_PRINTS) {
      found |= Fingerprint.endsWith(word, clitic);
    }
    return found;
  }

  /** Takes a postposition off a name where the tokens keep the writer's spacing, as in کشمیرمیں. */
  @Override
  public int runTogetherAt(String key) {
    WordClasses classes = features.classes();
    for (int i = 0; key.length() > 4 && i < CLITICS.size(); i++) {
      String clitic = CLITICS.get(i);
      int cut = key.length() - clitic.length();
      if (cut > 2
          && key.charAt(cut) == clitic.charAt(0)
          && key.endsWith(clitic)
          && !Script.joinsNext(key.charAt(cut - 1))
          && !features.isListedByUs(key)
          && classes.frequency(classes.words().id(key, 0, cut))
              > classes.frequency(classes.words().id(key)) + 2) {
        return cut;
      }
    }
    return 0;
  }

  @Override
  public List<List<Entity>> find(List<KeyList> document) {
    List<List<Entity>> found = document.stream().map(this::label).toList();
    return Consistency.spread(document, found, key -> entries.get(key).rare());
  }

  private List<Entity> label(KeyList keys) {
    Entry[] window = entries.window(keys, edge);
    long touched = 0;
    for (Entry entry : window) {
      touched += entry.summary().word() + Window.touch(entry.scores(), weights.labels());
    }
    Prefetch.keep(touched);
    int[] phrases = features.phrases(keys.size(), i -> window[i + Window.REACH].summary());
    Viterbi viterbi = new Viterbi(weights, keys.size(), HOPELESS);
    int[] scores = new int[bio.labels()];
    for (int i = Window.REACH; i < keys.size() + Window.REACH; i++) {
      boolean listed = phrases[i - Window.REACH] != 0;
      int glance = window[i - 1].leadBefore() + window[i].lead() + window[i + 1].leadAfter();
      if ((glance > CERTAIN && !listed)
          || (leadOfOutside(window, i, scores) > CERTAIN && !listed)) {
        viterbi.offer(Bio.OUTSIDE, 0);
      } else {
        NameFeatures.addContext(
            window[i - 1].summary(),
            window[i].summary(),
            window[i + 1].summary(),
            phrases[i - Window.REACH],
            viterbi);
        for (int label = 0; label < scores.length; label++) {
          viterbi.offer(label, scores[label] + (Bio.begins(label) ? BOLDNESS : 0));
        }
      }
      viterbi.advance();
    }
    List<Entity> entities = bio.entities(viterbi.finish());
    entities.replaceAll(entity -> withClosingBracket(entity, keys));
    return entities;
  }

  /** A name such as مسلم لیگ (ن) does not end inside its brackets. */
  private static Entity withClosingBracket(Entity entity, KeyList keys) {
    List<String> name = keys.subList(entity.from(), entity.to());
    boolean open =
        entity.to() < keys.size()
            && keys.print(entity.to()) == Fingerprint.of(")")
            && name.lastIndexOf("(") > name.lastIndexOf(")");
    return open ? new Entity(entity.from(), entity.to() + 1, entity.type()) : entity;
  }

  /** Sums the window's scores of each label, and returns how far "outside" is ahead of the rest. */
  private static int leadOfOutside(Entry[] window, int centre, int[] scores) {
    int rival = Integer.MIN_VALUE / 2;
    for (int label = 0; label < scores.length; label++) {
      int sum = 0;
      for (int offset = -Window.REACH; offset <= Window.REACH; offset++) {
        sum += Window.score(window[centre + offset].scores(), offset, label, scores.length);
      }
      scores[label] = sum;
      rival = label == Bio.OUTSIDE ? rival : Math.max(rival, sum);
    }
    return scores[Bio.OUTSIDE] - rival;
  }
}
