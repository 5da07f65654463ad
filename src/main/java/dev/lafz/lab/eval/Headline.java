package dev.lafz.lab.eval;

import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.SegmentedCorpus;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.lab.corpus.WordTestSets;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.pos.PosTagger;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.task.Pipeline;
import dev.lafz.task.Settings;
import dev.lafz.task.Tasks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The main figures of a pipeline: each layer on wild-test, and on a set that people labelled. */
public final class Headline {
  private Headline() {}

  /** Adds the figures of the default models, then those of each source of wild-test. */
  public static void addTo(Report report, Path data) throws IOException {
    Pipeline pipeline = new Pipeline(Settings.standard());
    List<Layer> all = List.of(Layer.values());
    LayerScores wild = GoldSet.wildTest(data).score(pipeline::annotate, Given.TEXT, all);
    GoldSet ud = GoldSet.udDev(data);
    LayerScores onTokens = ud.score(pipeline::annotate, Given.TOKENS, all);
    Table table =
        new Table(
            "The default models (F1)",
            "layer",
            "wild-test, from raw text (model-labelled)",
            "a set labelled by people",
            "on that set");
    for (Layer layer : wild.layers()) {
      Figure beside =
          switch (layer) {
            case SENTENCES ->
                new Figure(
                    "UD dev, from raw text",
                    ud.f1(Tasks.SENTENCES, SentenceSplitter.shipped(), layer));
            case WORDS ->
                new Figure("zia-test, boundaries with every space removed", ziaBoundaries(data));
            case XPOS -> new Figure("magazine-test, on gold tokens", magazineTags(data));
            case UPOS, LEMMAS, FEATURES, UAS, LAS ->
                new Figure("UD dev, on gold tokens", onTokens.total(layer).f1());
            case ENTITIES ->
                new Figure(
                    "uner-dev, from raw text",
                    EntityReports.unerScores(EntityRecognizer.shipped(), data).total().f1());
          };
      table.row(
          layer.title(),
          Table.percent(wild.total(layer).f1()),
          beside.set(),
          Table.percent(beside.f1()));
    }
    report.add(table).add(wild.table("wild-test by source, from raw text (F1)"));
  }

  private record Figure(String set, double f1) {}

  private static double ziaBoundaries(Path data) throws IOException {
    return WordScores.gaps(
            WordSegmenter.shipped(), WordTestSets.unspaced(SegmentedCorpus.zia(data, Part.TEST)))
        .words()
        .f1();
  }

  private static double magazineTags(Path data) throws IOException {
    return PosScores.of(PosTagger.shipped(), new UnltPosCorpus(data).magazine(Part.TEST))
        .accuracy();
  }
}
