package dev.lafz.lab.eval;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.GoldConllu;
import dev.lafz.task.AnnotatedSentence;

/** What is scored in a CoNLL-U file. */
public enum Layer {
  SENTENCES("sentences"),
  WORDS("words"),
  XPOS("XPOS"),
  UPOS("UPOS"),
  LEMMAS("lemmas"),
  FEATURES("features"),
  UAS("UAS"),
  LAS("LAS"),
  ENTITIES("entities");

  private final String title;

  Layer(String title) {
    this.title = title;
  }

  /** Returns the layer's name as a table shows it. */
  public String title() {
    return title;
  }

  /** Whether a sentence has any label of this layer. */
  public boolean isLabelledIn(Conllu.Block sentence) {
    return switch (this) {
      case SENTENCES, WORDS -> true;
      case XPOS -> isFilled(sentence, Conllu.XPOS);
      case UPOS -> isFilled(sentence, Conllu.UPOS);
      case LEMMAS -> isFilled(sentence, Conllu.LEMMA);
      case FEATURES -> isFilled(sentence, Conllu.FEATS);
      case UAS -> isFilled(sentence, Conllu.HEAD);
      case LAS -> isFilled(sentence, Conllu.DEPREL);
      case ENTITIES -> !GoldConllu.entities(sentence).isEmpty();
    };
  }

  private static boolean isFilled(Conllu.Block sentence, int column) {
    return !sentence.column(column).stream().allMatch(AnnotatedSentence.BLANK::equals);
  }
}
