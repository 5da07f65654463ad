package dev.lafz.normalize;

import dev.lafz.Internal;
import dev.lafz.lexicon.KeyList;
import dev.lafz.text.Edition;
import dev.lafz.text.Fingerprint;
import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A sentence's tokens as they are spelled, mostly without a string for each. It remembers its
 * look-up keys, so that all the stages that are given it key each word once. Not thread-safe.
 */
@Internal
public final class TokenList extends AbstractList<String> implements RandomAccess {
  private final KeyList spellings;
  private @Nullable KeyList keys;
  private Edition keyedBy = Edition.CURRENT;

  public TokenList(int capacity) {
    spellings = new KeyList(capacity);
  }

  /** Adds the token that is spelled as {@code [begin, end)} of a text. */
  public void add(String text, int begin, int end) {
    long print = Fingerprint.of(text, begin, end);
    if (Fingerprint.isExact(print)) {
      spellings.addExact(print);
    } else {
      spellings.add(text.substring(begin, end));
    }
    keys = null;
  }

  @Override
  public boolean add(String token) {
    add(token, 0, token.length());
    return true;
  }

  KeyList keys(Edition edition) {
    if (keys == null || keyedBy != edition) {
      keys = new KeyList(size());
      keyedBy = edition;
      for (int i = 0; i < size(); i++) {
        if (Keys.isKey(spellings.print(i), edition)) {
          keys.addExact(spellings.print(i));
        } else {
          keys.add(Keys.key(spellings.get(i), edition));
        }
      }
    }
    return keys;
  }

  @Override
  public String get(int index) {
    return spellings.get(index);
  }

  @Override
  public int size() {
    return spellings.size();
  }
}
