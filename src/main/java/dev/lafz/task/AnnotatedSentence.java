package dev.lafz.task;

import dev.lafz.ner.Entity;
import dev.lafz.normalize.TokenList;
import dev.lafz.pos.PosTag;
import dev.lafz.segment.ComplexWord;
import dev.lafz.segment.WordSegmenter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sentence's tokens and their layers. Offsets point into the document's text. A layer with a
 * value for each token is an empty list until it is there. Not thread-safe.
 */
public final class AnnotatedSentence implements WordSegmenter.TokenSink {
  /** Stands for a tag, features or a relation that a token does not have. */
  public static final String BLANK = "_";

  /** The head of a token that has none. */
  public static final int NO_HEAD = -1;

  /** Most sentences have fewer tokens than their characters divided by this. */
  private static final int CHARS_PER_TOKEN = 4;

  /** A named entity. Another tool's need not begin or end with a token. */
  public record Name(int begin, int end, String type) {}

  /** The words {@code [from, to)}, which were {@code typed} as one token and need not spell it. */
  public record Multiword(int from, int to, String typed) {}

  private final String text;
  private final int begin;
  private final int end;
  private int size;
  private int[] offsets;
  private @Nullable String[] forms;
  private final TokenList words;
  private List<PosTag> tags = List.of();
  private List<? extends @Nullable String> lemmas = List.of();
  private List<String> features = List.of();
  private int[] heads = {};
  private List<String> relations = List.of();
  private List<Name> names = List.of();
  private List<ComplexWord> complexWords = List.of();
  private List<Multiword> multiwords = List.of();
  private List<String> source = List.of();

  AnnotatedSentence(String text, int begin, int end) {
    this.text = text;
    this.begin = begin;
    this.end = end;
    int capacity = Math.max(0, end - begin) / CHARS_PER_TOKEN + 2;
    offsets = new int[2 * capacity];
    forms = new String[capacity];
    words = new TokenList(capacity);
  }

  /** Adds a token after the others; its form may be null if it is the text that it covers. */
  @Override
  public void add(int from, int to, @Nullable String form) {
    if (size == forms.length) {
      offsets = Arrays.copyOf(offsets, 4 * size);
      forms = Arrays.copyOf(forms, 2 * size);
    }
    offsets[2 * size] = from;
    offsets[2 * size + 1] = to;
    if (form == null || (form.length() == to - from && text.startsWith(form, from))) {
      words.add(text, from, to);
    } else {
      forms[size] = form;
      words.add(form);
    }
    size++;
  }

  /** Returns the bare sentence, which keeps only the comments of its {@link #source}. */
  AnnotatedSentence withoutTokens() {
    AnnotatedSentence bare = new AnnotatedSentence(text, begin, end);
    bare.source = source.stream().filter(line -> line.startsWith("#")).toList();
    return bare;
  }

  /** Returns the whole document's text. */
  public String text() {
    return text;
  }

  public int begin() {
    return begin;
  }

  public int begin(int token) {
    return offsets[2 * token];
  }

  public int end() {
    return end;
  }

  public int end(int token) {
    return offsets[2 * token + 1];
  }

  /** Returns the number of tokens. */
  public int size() {
    return size;
  }

  /** Returns the text that a token covers. */
  public String typed(int token) {
    return text.substring(begin(token), end(token));
  }

  /** Whether a token's {@link #form} is the text that it covers. */
  public boolean isAsTyped(int token) {
    return forms[token] == null;
  }

  /** Returns a token's normalized spelling. */
  public String form(int token) {
    String form = forms[token];
    return form != null ? form : typed(token);
  }

  /** Returns the forms as the one list that every stage is given, so that each is keyed once. */
  public List<String> words() {
    return words;
  }

  public List<PosTag> tags() {
    return tags;
  }

  public void setTags(List<PosTag> all) {
    tags = all;
  }

  public String xpos(int token) {
    return tags.isEmpty() ? BLANK : tags.get(token).fine();
  }

  public String upos(int token) {
    return tags.isEmpty() ? BLANK : tags.get(token).coarse();
  }

  public boolean hasLemmas() {
    return !lemmas.isEmpty();
  }

  /** Sets the lemmas, with null for a token that has none. */
  public void setLemmas(List<? extends @Nullable String> all) {
    lemmas = all;
  }

  public @Nullable String lemma(int token) {
    return lemmas.isEmpty() ? null : lemmas.get(token);
  }

  public boolean hasFeatures() {
    return !features.isEmpty();
  }

  public void setFeatures(List<String> all) {
    features = all;
  }

  /** Returns a token's features in UD's notation. */
  public String features(int token) {
    return features.isEmpty() ? BLANK : features.get(token);
  }

  public boolean hasTree() {
    return heads.length > 0;
  }

  /** Sets each token's {@link #head} and {@link #relation}. */
  public void setTree(int[] allHeads, List<String> allRelations) {
    heads = allHeads;
    relations = allRelations;
  }

  /** Returns a token's head: from 1 in the sentence, 0 for the root, or {@link #NO_HEAD}. */
  public int head(int token) {
    return heads.length == 0 ? NO_HEAD : heads[token];
  }

  public String relation(int token) {
    return relations.isEmpty() ? BLANK : relations.get(token);
  }

  /** Returns the named entities, in order. */
  public List<Name> names() {
    return names;
  }

  public void setNames(List<Name> all) {
    names = all;
  }

  /** Sets the {@link #names} from runs of tokens. */
  public void setEntities(List<Entity> entities) {
    names = entities.isEmpty() ? List.of() : new ArrayList<>(entities.size());
    for (Entity entity : entities) {
      names.add(new Name(begin(entity.from()), end(entity.to() - 1), entity.type()));
    }
  }

  public List<ComplexWord> complexWords() {
    return complexWords;
  }

  public void setComplexWords(List<ComplexWord> all) {
    complexWords = all;
  }

  public List<Multiword> multiwords() {
    return multiwords;
  }

  public void setMultiwords(List<Multiword> all) {
    multiwords = all;
  }

  /** Returns the sentence's lines as they were read, if it came as CoNLL-U; else none. */
  public List<String> source() {
    return source;
  }

  public void setSource(List<String> lines) {
    source = lines;
  }
}
