package dev.lafz.pos.joint;

import dev.lafz.learn.hashed.Candidate;
import dev.lafz.learn.hashed.HashedCrf;
import dev.lafz.learn.hashed.RecordTable;
import dev.lafz.learn.hashed.Templates;
import dev.lafz.learn.hashed.Trellis;
import dev.lafz.lexicon.KeyList;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.tags.Tagger;
import dev.lafz.text.Fingerprint;
import java.util.ArrayList;
import java.util.List;

/**
 * A chain CRF whose labels are pairs of a fine and a coarse tag. All that a word says of itself was
 * summed in training: the dictionary holds its few candidates with their scores, and its views for
 * the words around it. Only a word outside the dictionary is spelled out.
 */
public final class JointTagger implements Tagger {
  /** In a word's record, after its views: whether it occurred in the gold data. */
  static final int IN_GOLD = View.STORED;

  /** From here on a record holds each {@link Candidate}. */
  static final int CANDIDATES = IN_GOLD + 1;

  /** How far behind the best a label may be on a rare word's own features. */
  static final int BEAM = 9 * HashedCrf.UNIT / 2;

  private final List<PosTag> labels;
  private final boolean learntCoarseTags;
  private final int[][] labelsOfKinds;
  private final HashedCrf model;
  private final RecordTable dictionary;
  private final Spelling.Known known = this::storedView;

  JointTagger(
      List<PosTag> labels,
      boolean learntCoarseTags,
      int[][] labelsOfKinds,
      HashedCrf model,
      RecordTable dictionary) {
    this.labels = labels;
    this.learntCoarseTags = learntCoarseTags;
    this.labelsOfKinds = labelsOfKinds;
    this.model = model;
    this.dictionary = dictionary;
  }

  public static JointTagger read(ModelInput in) {
    List<String> fine = in.readStrings();
    List<String> coarse = in.readStrings();
    ModelInput.check(fine.size() == coarse.size(), "the tag mapping is malformed");
    List<PosTag> labels = new ArrayList<>();
    for (int i = 0; i < fine.size(); i++) {
      labels.add(new PosTag(fine.get(i), coarse.get(i)));
    }
    boolean learntCoarseTags = in.readInt() != 0;
    int[][] labelsOfKinds = new int[Kind.values().length][];
    for (int kind = 0; kind < labelsOfKinds.length; kind++) {
      int count = in.readCount();
      ModelInput.check(count > 0, "a kind of token has no tag");
      labelsOfKinds[kind] = in.readInts(count, labels.size());
    }
    HashedCrf model = HashedCrf.read(in, labels.size(), View.COUNT);
    RecordTable dictionary = RecordTable.read(in);
    for (int record : dictionary.records()) {
      checkRecord(dictionary, record, labels.size());
    }
    return new JointTagger(List.copyOf(labels), learntCoarseTags, labelsOfKinds, model, dictionary);
  }

  private static void checkRecord(RecordTable dictionary, int record, int labels) {
    int length = dictionary.length(record);
    boolean sound = length > CANDIDATES;
    for (int at = record + CANDIDATES; at < record + length; at++) {
      sound &= Candidate.label(dictionary.value(at)) < labels;
    }
    ModelInput.check(sound, "a word is malformed");
  }

  @Override
  public void write(ModelOutput out, List<String> coarse) {
    out.writeStrings(labels.stream().map(PosTag::fine).toList());
    out.writeStrings(coarse);
    out.writeInt(learntCoarseTags ? 1 : 0);
    for (int[] ofKind : labelsOfKinds) {
      out.writeInt(ofKind.length);
      out.writeInts(ofKind);
    }
    model.write(out);
    dictionary.write(out);
  }

  @Override
  public List<PosTag> labels() {
    return labels;
  }

  @Override
  public boolean learntCoarseTags() {
    return learntCoarseTags;
  }

  @Override
  public boolean knows(String key) {
    int record = dictionary.find(Fingerprint.of(key));
    return record != RecordTable.ABSENT && dictionary.value(record + IN_GOLD) != 0;
  }

  @Override
  public int[] tag(KeyList keys) {
    int words = keys.size();
    int[] views = Templates.newViews(words, View.COUNT);
    int[][] candidates = new int[words][];
    int[] records = new int[words];
    for (int i = 0; i < words; i++) {
      records[i] = dictionary.find(keys.print(i));
    }
    for (int i = 0; i < words; i++) {
      int row = Templates.row(i, View.COUNT);
      if (records[i] == RecordTable.ABSENT) {
        candidates[i] = spellOut(keys.get(i), views, row);
      } else {
        copyViews(records[i], views, row);
      }
      views[row + View.WORD.ordinal()] = RecordTable.hash(keys.print(i));
    }
    View.link(views, words);
    return decode(views, records, candidates);
  }

  private int[] decode(int[] views, int[] records, int[][] ofUnknown) {
    Trellis trellis = new Trellis(model, views, records.length);
    for (int i = 0; i < records.length; i++) {
      if (records[i] == RecordTable.ABSENT) {
        for (int candidate : ofUnknown[i]) {
          trellis.offer(candidate);
        }
      } else {
        int end = records[i] + dictionary.length(records[i]);
        for (int at = records[i] + CANDIDATES; at < end; at++) {
          trellis.offer(dictionary.value(at));
        }
      }
      trellis.advance();
    }
    return trellis.finish();
  }

  private void copyViews(int record, int[] views, int row) {
    for (int view = 0; view < View.STORED; view++) {
      views[row + view] = dictionary.value(record + view);
    }
  }

  private int storedView(String key, View view) {
    int record = dictionary.find(Fingerprint.of(key));
    return record == RecordTable.ABSENT ? 0 : dictionary.value(record + view.ordinal());
  }

  /** Fills in the views of a word outside the dictionary, and returns its candidates. */
  private int[] spellOut(String key, int[] views, int row) {
    Kind kind = Kind.of(key);
    int head = dictionary.find(Fingerprint.of(Spelling.head(key, kind)));
    if (head != RecordTable.ABSENT) {
      copyViews(head, views, row);
    }
    views[row + View.LAST_LETTER.ordinal()] = Spelling.lastLetter(key, kind);
    views[row + View.ROLE.ordinal()] = Spelling.role(key, kind);
    views[row + View.ENDING.ordinal()] = Spelling.ending(key, kind);
    return model.candidates(
        Spelling.features(key, kind, false, known), labelsOfKinds[kind.ordinal()], BEAM);
  }
}
