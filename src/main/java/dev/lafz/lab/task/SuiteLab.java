package dev.lafz.lab.task;

import dev.lafz.lab.eval.Layer;
import dev.lafz.lab.eval.Report;
import dev.lafz.lab.eval.Suite;
import dev.lafz.task.Task;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** A lab whose measures are one {@link Suite}, for a single model and for many alike. */
abstract class SuiteLab<M> extends Lab<M> {
  SuiteLab(Task<M> task, Layer layer) {
    super(task, layer);
  }

  /** Returns the measures on the user's corpus, or else on the public test sets. */
  abstract Suite<M> suite(Request request) throws IOException;

  @Override
  public final void evaluate(M model, Request request, Report report) throws IOException {
    report.add(suite(request).evaluate(model));
  }

  @Override
  public final void compare(List<String> chosen, Request request, Report report)
      throws IOException {
    Map<String, M> models = request.models(task(), chosen);
    report.add(suite(request).compare(models, request.progress()), Report.Plot.BARS);
  }
}
