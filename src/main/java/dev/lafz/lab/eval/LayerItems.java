package dev.lafz.lab.eval;

import dev.lafz.lab.corpus.Spelled;
import dev.lafz.task.AnnotatedSentence;
import dev.lafz.task.Document;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What some documents claim, layer by layer. Spans are counted in letters, as in the CoNLL 2018
 * shared task, so two analyses of one text compare however each cut it, and a wrongly cut word is
 * wrong in every layer.
 */
final class LayerItems {
  /** A value of the letters {@code [from, to)}. */
  record Item(int from, int to, String value) {}

  /** The features that inflection shows; the others follow from the lemma. */
  private static final Set<String> SCORED_FEATURES =
      Set.of("Gender", "Number", "Case", "Person", "VerbForm", "Aspect", "Mood", "Tense");

  private final Map<Layer, Set<Item>> items = new EnumMap<>(Layer.class);
  private final List<Integer> sentenceStarts = new ArrayList<>();
  private int letters;

  LayerItems(List<Document> documents, Collection<Layer> layers) {
    layers.forEach(layer -> items.put(layer, new HashSet<>()));
    for (Document document : documents) {
      document.sentences().forEach(this::add);
    }
  }

  Set<Item> of(Layer layer) {
    return items.getOrDefault(layer, Set.of());
  }

  List<Integer> sentenceStarts() {
    return sentenceStarts;
  }

  private void add(AnnotatedSentence sentence) {
    sentenceStarts.add(letters);
    int[] edges = new int[sentence.size() + 1];
    edges[0] = letters;
    for (int word = 0; word < sentence.size(); word++) {
      letters += Spelled.letters(sentence.typed(word)).length();
      edges[word + 1] = letters;
    }
    if (sentence.size() == 0) {
      // A splitter that is scored alone leaves no tokens to count by.
      letters +=
          Spelled.letters(sentence.text().substring(sentence.begin(), sentence.end())).length();
    }
    items.forEach(
        (layer, own) -> {
          switch (layer) {
            case SENTENCES -> own.add(new Item(edges[0], letters, ""));
            case ENTITIES -> addNames(sentence, edges, own);
            default -> {
              for (int word = 0; word < sentence.size(); word++) {
                own.add(
                    new Item(edges[word], edges[word + 1], value(layer, sentence, word, edges)));
              }
            }
          }
        });
  }

  private static void addNames(AnnotatedSentence sentence, int[] edges, Set<Item> names) {
    int word = 0;
    for (AnnotatedSentence.Name name : sentence.names()) {
      while (sentence.end(word) <= name.begin()) {
        word++;
      }
      int from = word;
      while (sentence.end(word) < name.end()) {
        word++;
      }
      names.add(new Item(edges[from], edges[word + 1], name.type()));
    }
  }

  private static String value(Layer layer, AnnotatedSentence sentence, int word, int[] edges) {
    return switch (layer) {
      case XPOS -> sentence.xpos(word);
      case UPOS -> sentence.upos(word);
      case LEMMAS -> Spelled.letters(Objects.requireNonNullElse(sentence.lemma(word), ""));
      case FEATURES -> scored(sentence.features(word));
      case UAS -> head(sentence.head(word), edges);
      case LAS -> head(sentence.head(word), edges) + " " + sentence.relation(word).split(":", 2)[0];
      case SENTENCES, WORDS, ENTITIES -> "";
    };
  }

  private static String scored(String features) {
    return Stream.of(features.split("\\|"))
        .filter(feature -> SCORED_FEATURES.contains(feature.split("=", 2)[0]))
        .sorted()
        .collect(Collectors.joining("|"));
  }

  private static String head(int head, int[] edges) {
    return head > 0 ? edges[head - 1] + "-" + edges[head] : Integer.toString(head);
  }
}
