package dev.lafz.segment;

import dev.lafz.Internal;
import dev.lafz.learn.Progress;
import dev.lafz.model.Manifest;
import dev.lafz.model.ModelFile;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelStore;
import dev.lafz.segment.cascade.CascadeModel;
import dev.lafz.segment.cascade.FirstCascade;
import dev.lafz.segment.piece.Chunks;
import dev.lafz.segment.piece.Gap;
import dev.lafz.segment.piece.Piece;
import dev.lafz.segment.piece.Structure;
import dev.lafz.segment.piece.WordMethod;
import dev.lafz.segment.piece.WordModel;
import dev.lafz.segment.published.LatticeMethod;
import dev.lafz.segment.published.ZiaCrf;
import dev.lafz.segment.training.CascadeTrainer;
import dev.lafz.segment.training.WordTrainingData;
import dev.lafz.text.Atoms;
import dev.lafz.text.Edition;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a sentence into tokens. It repairs missing and stray spaces, finds complex words, and leaves
 * numbers, addresses, emoji and words of other scripts whole. Every visible character ends up in
 * exactly one token. Immutable and thread-safe; time and memory are linear in the text.
 *
 * <pre>{@code WordSegmenter.shipped().with(Level.COMPOUND).segment("وزیر اعظم نےکہا").tokens()}
 * </pre>
 */
public final class WordSegmenter {
  private static final String TASK = "words";
  private static final ModelStore<WordSegmenter> STORE =
      new ModelStore<>(TASK, WordSegmenter::read);

  private final WordMethod method;
  private final WordModel model;
  private final Edition edition;
  private final Level level;
  private final UserWords userWords;

  private WordSegmenter(
      WordMethod method, WordModel model, Edition edition, Level level, UserWords userWords) {
    this.edition = edition;
    this.method = method;
    this.model = model;
    this.level = level;
    this.userWords = userWords;
  }

  private WordSegmenter(WordMethod method, WordModel model, Edition edition) {
    this(method, model, edition, Level.WORD, UserWords.NONE);
  }

  /** Returns the default segmenter, at {@link Level#WORD}. */
  public static WordSegmenter shipped() {
    return STORE.shipped("words");
  }

  /** Returns the shipped model of one of the {@link #methods}. */
  public static WordSegmenter shipped(String method) {
    WordMethod chosen = WordMethod.of(method);
    return switch (chosen) {
      case DEFAULT -> shipped();
      case ZIA_CRF -> STORE.shipped("words-zia-crf");
      default -> {
        WordSegmenter lattice = STORE.shipped("words-lattice");
        yield new WordSegmenter(
            chosen, ((LatticeMethod) lattice.model).as(chosen), lattice.edition);
      }
    };
  }

  /** Returns the names of the methods. */
  public static List<String> methods() {
    return WordMethod.ids();
  }

  /** Loads a model from a path, a {@code file:} URL or a {@code classpath:} location. */
  public static WordSegmenter load(String location) throws IOException {
    return STORE.load(location);
  }

  /** Trains one of the {@link #methods}. */
  @Internal
  public static WordSegmenter train(String method, WordTrainingData data, Progress progress) {
    WordMethod chosen = WordMethod.of(method);
    return new WordSegmenter(
        chosen,
        switch (chosen) {
          case DEFAULT -> CascadeTrainer.train(data, progress);
          case ZIA_CRF -> ZiaCrf.train(data.gold(), progress);
          default -> LatticeMethod.train(chosen, data);
        },
        Edition.CURRENT);
  }

  private static WordSegmenter read(Manifest manifest, ModelInput in) {
    WordMethod method = WordMethod.of(manifest.method());
    return new WordSegmenter(
        method,
        switch (method) {
          case DEFAULT ->
              in.edition() == Edition.FIRST ? new FirstCascade(in) : CascadeModel.read(in);
          case ZIA_CRF -> ZiaCrf.read(in);
          default -> LatticeMethod.read(method, in);
        },
        in.edition());
  }

  /** Writes the model, noting in it what {@code data} it was trained on. */
  @Internal
  public void save(Path file, String data) throws IOException {
    ModelFile.save(file, new Manifest(TASK, method.id(), data, edition), model::write);
  }

  /** Returns a copy that makes tokens at the given level. */
  public WordSegmenter with(Level tokenLevel) {
    return new WordSegmenter(method, model, edition, tokenLevel, userWords);
  }

  /** Returns a copy that obeys a user's list. */
  public WordSegmenter with(UserWords words) {
    return new WordSegmenter(method, model, edition, level, words);
  }

  /** Segments a sentence. */
  public Segmentation segment(String sentence) {
    return segment(sentence, 0, sentence.length());
  }

  /**
   * Segments the sentence at {@code [begin, end)}; offsets in the result point into {@code text}.
   */
  public Segmentation segment(String text, int begin, int end) {
    List<Word> tokens = new ArrayList<>();
    List<ComplexWord> complexWords =
        segment(
            text,
            begin,
            end,
            (from, to, form) ->
                tokens.add(new Word(from, to, form != null ? form : text.substring(from, to))));
    return new Segmentation(
        Collections.unmodifiableList(tokens), Collections.unmodifiableList(complexWords));
  }

  /** Receives tokens in order, with no form where that plainly is the text itself. */
  @Internal
  public interface TokenSink {
    void add(int begin, int end, @Nullable String form);
  }

  /** Segments a sentence without making objects of its tokens, and returns its complex words. */
  @Internal
  public List<ComplexWord> segment(String text, int begin, int end, TokenSink tokens) {
    Atoms atoms = Atoms.scan(text, begin, end, edition);
    List<Piece> pieces = userWords.apply(model.segment(text, Chunks.of(atoms)));
    List<ComplexWord> complexWords = complexWords(atoms, pieces);
    if (level == Level.TYPED) {
      addAtoms(atoms, tokens);
    } else {
      addTokens(text, pieces, tokens);
    }
    return complexWords;
  }

  private List<ComplexWord> complexWords(Atoms atoms, List<Piece> pieces) {
    List<ComplexWord> words = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece.before == Gap.JOINT) {
        piece.joinedFrom = Level.WORD;
      }
    }
    for (int from = 0, to = 1; from < pieces.size(); from = to++) {
      while (to < pieces.size() && pieces.get(to).isJoined()) {
        to++;
      }
      if (to - from > 1) {
        words.add(Structure.describe(atoms, pieces.subList(from, to), model.setsLevels()));
      }
    }
    for (int atom = 0; atom < atoms.size(); atom++) {
      if (atoms.kind(atom) == Atoms.Kind.ACRONYM) {
        words.add(Structure.ofAcronym(atoms, atom));
      }
    }
    if (words.size() > 1) {
      words.sort(Comparator.comparingInt(ComplexWord::begin));
    }
    return words;
  }

  private static void addAtoms(Atoms atoms, TokenSink tokens) {
    for (int atom = 0; atom < atoms.size(); atom++) {
      // At this level no token holds a space, though a tag or a year with its sign may.
      int begin = atoms.begin(atom);
      for (String part : atoms.text(atom).split(" ", -1)) {
        if (!part.isEmpty()) {
          tokens.add(begin, begin + part.length(), Piece.typedForm(part, atoms.edition()));
        }
        begin += part.length() + 1;
      }
    }
  }

  private void addTokens(String text, List<Piece> pieces, TokenSink tokens) {
    for (int from = 0, to = 1; from < pieces.size(); from = to++) {
      Piece first = pieces.get(from);
      String form = first.isAsTyped() ? null : first.form(text, edition);
      if (joins(pieces, to)) {
        StringBuilder joined = new StringBuilder(first.form(text, edition));
        for (; joins(pieces, to); to++) {
          joined.append(Script.ZWNJ).append(pieces.get(to).form(text, edition));
        }
        form = joined.toString();
      }
      tokens.add(first.begin, pieces.get(to - 1).end, form);
    }
  }

  private boolean joins(List<Piece> pieces, int index) {
    Level from = index < pieces.size() ? pieces.get(index).joinedFrom : null;
    return from != null && from.compareTo(level) <= 0;
  }
}
