package dev.lafz.morph.features;

import dev.lafz.learn.hashed.HashedCrf;
import dev.lafz.learn.hashed.RecordTable;
import dev.lafz.learn.hashed.Templates;
import dev.lafz.learn.hashed.Trellis;
import dev.lafz.lexicon.KeyList;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.morph.words.Category;
import dev.lafz.morph.words.Memo;
import java.util.List;

/**
 * A chain CRF whose labels are a category's sets of features. Weights are for single features, and
 * transitions for the values of one feature in two categories, which is what agreement is.
 */
public final class FeatureModel {
  /** How far behind the best a label may be on a word's own features. */
  private static final int BEAM = 6 * HashedCrf.UNIT;

  @SuppressWarnings("ArrayRecordComponent") // Never compared; a record for its final fields.
  private record Word(int[] views, int[] candidates) {}

  private final List<String> labels;
  private final int[][] labelsOfCategories;
  private final RecordTable agreement;
  private final HashedCrf model;
  private final Memo<Word> words = new Memo<>(this::word);

  FeatureModel(
      List<String> labels, int[][] labelsOfCategories, RecordTable agreement, HashedCrf model) {
    this.labels = labels;
    this.labelsOfCategories = labelsOfCategories;
    this.agreement = agreement;
    this.model = model;
  }

  public static FeatureModel read(ModelInput in) {
    List<String> labels = in.readStrings();
    int[][] labelsOfCategories = new int[Category.ALL.size()][];
    for (int category = 0; category < labelsOfCategories.length; category++) {
      labelsOfCategories[category] = in.readInts(in.readCount(), labels.size());
      ModelInput.check(labelsOfCategories[category].length > 0, "a category has no features");
    }
    RecordTable agreement = RecordTable.read(in);
    for (int record : agreement.records()) {
      ModelInput.check(agreement.length(record) == Agreement.FIELDS, "a word is malformed");
    }
    return new FeatureModel(
        labels, labelsOfCategories, agreement, HashedCrf.read(in, labels.size(), View.COUNT));
  }

  public void write(ModelOutput out) {
    out.writeStrings(labels);
    for (int[] ofCategory : labelsOfCategories) {
      out.writeInt(ofCategory.length);
      out.writeInts(ofCategory);
    }
    agreement.write(out);
    model.write(out);
  }

  /** Returns the features of each word of a sentence, in UD's notation. */
  public String[] features(KeyList keys, Category[] categories) {
    int[] views = Templates.newViews(categories.length, View.COUNT);
    int[][] candidates = new int[categories.length][];
    for (int i = 0; i < categories.length; i++) {
      Word word = words.get(keys, i, categories[i]);
      System.arraycopy(word.views(), 0, views, Templates.row(i, View.COUNT), View.OWN);
      candidates[i] = word.candidates();
    }
    View.link(views, categories);
    Trellis trellis = new Trellis(model, views, categories.length);
    for (int[] ofWord : candidates) {
      for (int candidate : ofWord) {
        trellis.offer(candidate);
      }
      trellis.advance();
    }
    int[] path = trellis.finish();
    String[] features = new String[path.length];
    for (int i = 0; i < path.length; i++) {
      features[i] = labels.get(path[i]);
    }
    return features;
  }

  private Word word(String key, Category category) {
    Profile profile = Profile.of(key, category, agreement);
    return new Word(
        profile.views(),
        model.candidates(profile.features(), labelsOfCategories[category.ordinal()], BEAM));
  }
}
