package dev.lafz.format.conllu;

import static dev.lafz.task.AnnotatedSentence.BLANK;

import dev.lafz.io.BadInputException;
import dev.lafz.pos.PosTag;
import dev.lafz.task.AnnotatedSentence;
import dev.lafz.task.Document;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a document of a CoNLL-U file, with every layer that its columns have. */
public final class ConlluReader {
  private static final Pattern NEW_PARAGRAPH = Pattern.compile("#\\s*new(par|doc)\\b.*");

  private ConlluReader() {}

  /** Reads the whole content of a file, which messages call {@code id}. */
  public static Document read(String id, String content) throws BadInputException {
    List<ConlluBlock> blocks = ConlluBlock.parse(id, content.lines().toList());
    StringBuilder text = new StringBuilder();
    List<SentenceLayout> layouts = new ArrayList<>(blocks.size());
    boolean exact = content.contains("SpacesAfter=");
    for (int s = 0; s < blocks.size(); s++) {
      layouts.add(new SentenceLayout(blocks.get(s), text, separator(blocks, s, exact)));
    }
    Document document = new Document(id, text.toString());
    boolean someFeatures = blocks.stream().anyMatch(block -> has(block, ConlluBlock.FEATS));
    for (int s = 0; s < blocks.size(); s++) {
      ConlluBlock block = blocks.get(s);
      AnnotatedSentence sentence = layouts.get(s).addTo(document);
      sentence.setSource(block.lines());
      addWordLayers(block, sentence, someFeatures);
      if (has(block, ConlluBlock.HEAD)) {
        sentence.setTree(heads(id, block), block.column(ConlluBlock.DEPREL));
      }
      List<String> miscs = block.column(ConlluBlock.MISC);
      if (miscs.stream().anyMatch(misc -> Misc.entityLabel(misc).isPresent())) {
        sentence.setEntities(Misc.entities(miscs));
        document.setEntityLayer(true);
      }
    }
    return document;
  }

  /**
   * Returns what follows a sentence whose last token does not say; null for what would follow any
   * token. Only a file that records its white space is {@code exact} enough to run sentences on.
   */
  private static @Nullable String separator(List<ConlluBlock> blocks, int index, boolean exact) {
    if (index + 1 == blocks.size()) {
      return exact ? "" : "\n";
    }
    if (blocks.get(index + 1).lines().stream().anyMatch(NEW_PARAGRAPH.asMatchPredicate())) {
      return "\n\n";
    }
    return exact ? null : "\n";
  }

  private static void addWordLayers(
      ConlluBlock block, AnnotatedSentence sentence, boolean someFeatures) {
    if (has(block, ConlluBlock.UPOS) || has(block, ConlluBlock.XPOS)) {
      sentence.setTags(
          block.words().stream()
              .map(
                  row ->
                      new PosTag(
                          orBlank(row.get(ConlluBlock.XPOS)), orBlank(row.get(ConlluBlock.UPOS))))
              .toList());
    }
    if (has(block, ConlluBlock.LEMMA)) {
      sentence.setLemmas(block.words().stream().map(ConlluReader::lemma).toList());
    }
    // In an annotated sentence, an underscore says that a word has no features.
    if (has(block, ConlluBlock.FEATS) || (someFeatures && sentence.hasLemmas())) {
      sentence.setFeatures(
          block.column(ConlluBlock.FEATS).stream().map(ConlluReader::orBlank).toList());
    }
  }

  /** UD gives an underscore, and the later parts of a broken word, an underscore for a lemma. */
  private static @Nullable String lemma(List<String> row) {
    String lemma = orBlank(row.get(ConlluBlock.LEMMA));
    boolean meant =
        row.get(ConlluBlock.FORM).equals(BLANK) || row.get(ConlluBlock.DEPREL).equals("goeswith");
    return lemma.equals(BLANK) && !meant ? null : lemma;
  }

  private static int[] heads(String id, ConlluBlock block) throws BadInputException {
    Map<String, Integer> numbers = new HashMap<>(Map.of(BLANK, AnnotatedSentence.NO_HEAD, "0", 0));
    List<String> ids = block.column(0);
    for (int i = 0; i < ids.size(); i++) {
      numbers.putIfAbsent(ids.get(i), i + 1);
    }
    int[] heads = new int[ids.size()];
    for (int i = 0; i < heads.length; i++) {
      String cell = orBlank(block.words().get(i).get(ConlluBlock.HEAD));
      Integer head = numbers.get(cell);
      if (head == null) {
        throw new BadInputException(
            id,
            block.line(),
            "in this sentence, the HEAD of word "
                + ids.get(i)
                + " is "
                + cell
                + ", which is no word of it");
      }
      heads[i] = head;
    }
    return heads;
  }

  private static boolean has(ConlluBlock block, int column) {
    return block.words().stream().anyMatch(row -> !orBlank(row.get(column)).equals(BLANK));
  }

  private static String orBlank(String cell) {
    return cell.isEmpty() ? BLANK : cell;
  }
}
