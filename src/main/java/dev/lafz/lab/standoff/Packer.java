package dev.lafz.lab.standoff;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.GoldConllu;
import dev.lafz.lab.corpus.Treebank;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Takes the text out of the treebank. models/treebank/README.md describes the result. */
final class Packer {
  private Packer() {}

  static List<String> words(Path treebank) throws IOException {
    Path file = treebank.resolve(StandOff.CONLLU);
    List<String> out = new ArrayList<>();
    for (Treebank.Paragraph paragraph : GoldConllu.read(file)) {
      out.add(StandOff.PARAGRAPH + Sources.reference(paragraph.id(), paragraph.text()));
      int at = 0;
      for (Conllu.Block sentence : paragraph.sentences()) {
        for (List<String> cells : sentence.words()) {
          String form = cells.get(Conllu.FORM);
          int begin = paragraph.text().indexOf(form, at);
          if (begin < 0) {
            throw new BadInputException(file, sentence.line(), "'" + form + "' is not as typed");
          }
          out.add(
              String.join(
                  "\t",
                  Integer.toString(begin - at),
                  Integer.toString(form.length()),
                  Edit.between(form, cells.get(Conllu.LEMMA)),
                  String.join("\t", cells.subList(Conllu.UPOS, cells.size()))));
          at = begin + form.length();
        }
        out.add("");
      }
    }
    return out;
  }

  static List<String> entities(Path treebank) throws IOException {
    Map<String, List<String>> names =
        TextReader.lines(treebank.resolve(StandOff.ENTITIES)).stream()
            .skip(1)
            .map(line -> line.split("\t", 2))
            .collect(
                Collectors.groupingBy(
                    cells -> cells[0],
                    Collectors.mapping(cells -> cells[cells.length - 1], Collectors.toList())));
    List<String> out = new ArrayList<>();
    for (String line : TextReader.lines(treebank.resolve(StandOff.ENTITY_TEXT))) {
      String[] cells = line.split("\t", 2);
      out.add(StandOff.PARAGRAPH + Sources.reference(cells[0], cells[cells.length - 1]));
      out.addAll(names.getOrDefault(cells[0], List.of()));
    }
    return out;
  }
}
