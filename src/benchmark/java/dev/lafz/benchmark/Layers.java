package dev.lafz.benchmark;

import dev.lafz.task.Document;
import dev.lafz.task.Stage;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The default stage of every task, each on a clock of its own. */
final class Layers {
  private final ThreadMXBean clock = ManagementFactory.getThreadMXBean();
  private final List<Stage> stages = new ArrayList<>();

  Layers() throws IOException {
    for (Task<?> task : Tasks.ALL) {
      stages.add(stage(task));
    }
  }

  private static <M> Stage stage(Task<M> task) throws IOException {
    return task.stage(task.shipped(Task.DEFAULT_METHOD), Map.of());
  }

  /** Annotates a text, and returns each task's processor time, which leaves the collector out. */
  double[] seconds(String text) {
    Document document = new Document("document", text);
    double[] seconds = new double[stages.size()];
    for (int i = 0; i < seconds.length; i++) {
      long start = clock.getCurrentThreadCpuTime();
      stages.get(i).annotate(document);
      seconds[i] = (clock.getCurrentThreadCpuTime() - start) / 1e9;
    }
    return seconds;
  }
}
