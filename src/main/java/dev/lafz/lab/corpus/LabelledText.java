package dev.lafz.lab.corpus;

import dev.lafz.ner.Entity;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.segment.Level;
import dev.lafz.segment.Word;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.Unmarked;
import dev.lafz.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A raw text with the names in it. */
public record LabelledText(String text, List<Name> names) {
  /** A name and its type. */
  public record Name(Span span, String type) {}

  /** Cuts the text into sentences of morphemes; a name's edge is always a morpheme's too. */
  public List<EntitySentence> tokenized() {
    WordSegmenter segmenter = WordSegmenter.shipped().with(Level.MORPHEME);
    SortedSet<Integer> edges = new TreeSet<>();
    names.forEach(name -> edges.addAll(List.of(name.span().begin(), name.span().end())));
    List<EntitySentence> sentences = new ArrayList<>();
    int begin = 0;
    for (Span sentence : SentenceSplitter.shipped().with(Unmarked.OFF).split(text)) {
      if (names.stream()
          .noneMatch(
              name -> name.span().begin() < sentence.end() && sentence.end() < name.span().end())) {
        List<Word> words = new ArrayList<>();
        segmenter
            .segment(text, begin, sentence.end())
            .tokens()
            .forEach(word -> addCut(word, edges, words));
        sentences.add(
            new EntitySentence(words.stream().map(Word::form).toList(), entitiesOver(words)));
        begin = sentence.end();
      }
    }
    return sentences;
  }

  private void addCut(Word word, SortedSet<Integer> edges, List<Word> out) {
    int begin = word.begin();
    for (int edge : edges.subSet(word.begin() + 1, word.end())) {
      out.add(new Word(begin, edge, text.substring(begin, edge)));
      begin = edge;
    }
    out.add(
        begin == word.begin()
            ? word
            : new Word(begin, word.end(), text.substring(begin, word.end())));
  }

  private List<Entity> entitiesOver(List<Word> words) {
    List<Entity> entities = new ArrayList<>();
    for (Name name : names) {
      int[] inside =
          IntStream.range(0, words.size())
              .filter(
                  i ->
                      words.get(i).begin() >= name.span().begin()
                          && words.get(i).end() <= name.span().end())
              .toArray();
      if (inside.length > 0) {
        entities.add(new Entity(inside[0], inside[inside.length - 1] + 1, name.type()));
      }
    }
    return entities;
  }
}
