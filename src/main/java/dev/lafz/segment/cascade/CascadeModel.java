package dev.lafz.segment.cascade;

import dev.lafz.learn.LinearModel;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Piece;
import dev.lafz.segment.piece.WordModel;
import java.util.List;

/**
 * The default method. It labels each gap between letters in two steps: whether a morpheme ends
 * there, from letters, typing and a word lattice; and if so whether the word ends too, from the
 * morphemes on either side.
 */
public record CascadeModel(
    Dictionary dictionary,
    Cutter cutter,
    LinearModel cuts,
    Joiner joiner,
    LinearModel gate,
    LinearModel joints)
    implements WordModel {
  public static CascadeModel read(ModelInput in) {
    Dictionary dictionary = Dictionary.read(in);
    return new CascadeModel(
        dictionary,
        Cutter.read(in, dictionary),
        LinearModel.read(in, 2),
        Joiner.read(in, dictionary),
        LinearModel.read(in, 2),
        LinearModel.read(in, 2));
  }

  @Override
  public void write(ModelOutput out) {
    dictionary.write(out);
    cutter.write(out);
    cuts.write(out);
    joiner.write(out);
    gate.write(out);
    joints.write(out);
  }

  @Override
  public List<Piece> segment(String text, List<Piece> chunks) {
    List<Piece> pieces = cutter.cut(text, chunks, cuts);
    joiner.join(text, pieces, gate, joints);
    return pieces;
  }
}
