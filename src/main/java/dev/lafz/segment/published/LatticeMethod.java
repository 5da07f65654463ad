package dev.lafz.segment.published;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.piece.Piece;
import dev.lafz.segment.piece.WordMethod;
import dev.lafz.segment.piece.WordModel;
import dev.lafz.segment.training.WordTrainingData;
import dev.lafz.text.Edition;
import java.util.List;

/** One of the published dictionary methods, as a choice of algorithm over shared resources. */
public record LatticeMethod(WordMethod method, LatticeResources resources) implements WordModel {
  public static LatticeMethod train(WordMethod method, WordTrainingData data) {
    return new LatticeMethod(method, LatticeResources.of(data));
  }

  public static LatticeMethod read(WordMethod method, ModelInput in) {
    return new LatticeMethod(method, LatticeResources.read(in));
  }

  public LatticeMethod as(WordMethod other) {
    return new LatticeMethod(other, resources);
  }

  @Override
  public void write(ModelOutput out) {
    resources.write(out);
  }

  @Override
  public List<Piece> segment(String text, List<Piece> chunks) {
    resources.dictionary().identify(chunks);
    return switch (method) {
      case UNLT_WT, UNLT_WT_SPACED ->
          new UnltTokenizer(resources, method == WordMethod.UNLT_WT_SPACED).segment(text, chunks);
      case MUKUND -> new MukundSegmenter(resources).segment(text, chunks);
      default -> {
        DurraniCosts costs = new DurraniCosts(resources.dictionary(), method);
        yield resources.edition() == Edition.FIRST
            ? new FirstDurraniSegmenter(resources, costs).segment(text, chunks)
            : new DurraniSegmenter(resources, costs).segment(text, chunks);
      }
    };
  }
}
