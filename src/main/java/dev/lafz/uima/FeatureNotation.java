package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/** A string of features in UD's notation, taken apart into the single features of DKPro's type. */
final class FeatureNotation {
  private static final Map<String, BiConsumer<MorphologicalFeatures, String>> SETTERS =
      Map.ofEntries(
          Map.entry("Animacy", MorphologicalFeatures::setAnimacy),
          Map.entry("Aspect", MorphologicalFeatures::setAspect),
          Map.entry("Case", MorphologicalFeatures::setCase),
          Map.entry("Definite", MorphologicalFeatures::setDefiniteness),
          Map.entry("Degree", MorphologicalFeatures::setDegree),
          Map.entry("Gender", MorphologicalFeatures::setGender),
          Map.entry("Mood", MorphologicalFeatures::setMood),
          Map.entry("Number", MorphologicalFeatures::setNumber),
          Map.entry("NumType", MorphologicalFeatures::setNumType),
          Map.entry("Person", MorphologicalFeatures::setPerson),
          Map.entry("Polarity", MorphologicalFeatures::setNegative),
          Map.entry("Poss", MorphologicalFeatures::setPossessive),
          Map.entry("PronType", MorphologicalFeatures::setPronType),
          Map.entry("Reflex", MorphologicalFeatures::setReflex),
          Map.entry("Tense", MorphologicalFeatures::setTense),
          Map.entry("VerbForm", MorphologicalFeatures::setVerbForm),
          Map.entry("Voice", MorphologicalFeatures::setVoice));

  /** A model gives a few hundred strings, but users' files could give any number. */
  private static final int MOST_REMEMBERED = 10_000;

  private static final Map<String, FeatureNotation> PARSED = new ConcurrentHashMap<>();

  private record Single(BiConsumer<MorphologicalFeatures, String> setter, String value) {}

  private final String notation;
  private final List<Single> singles = new ArrayList<>();

  private FeatureNotation(String notation) {
    this.notation = notation;
    for (String pair : notation.split("\\|", -1)) {
      int cut = pair.indexOf('=');
      var setter = cut < 0 ? null : SETTERS.get(pair.substring(0, cut));
      if (setter != null) {
        singles.add(new Single(setter, pair.substring(cut + 1)));
      }
    }
  }

  static FeatureNotation of(String notation) {
    FeatureNotation parsed = PARSED.get(notation);
    if (parsed == null) {
      parsed = new FeatureNotation(notation);
      if (PARSED.size() < MOST_REMEMBERED) {
        PARSED.put(notation, parsed);
      }
    }
    return parsed;
  }

  void copyTo(MorphologicalFeatures morph) {
    morph.setValue(notation);
    for (Single single : singles) {
      single.setter().accept(morph, single.value());
    }
  }
}
