package dev.lafz.cli;

import dev.lafz.learn.Progress;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows progress: a bar on a terminal; elsewhere, a line now and then for a log. Thread-safe. */
public final class ProgressDisplay implements Progress, AutoCloseable {
  private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(10);
  private static final int BAR_WIDTH = 78;

  private final Console console;
  private @Nullable ProgressBar bar;
  private long lastLine = System.nanoTime();

  public ProgressDisplay(Console console) {
    this.console = console;
  }

  @Override
  public synchronized void report(String stage, int done, int total) {
    if (console.terminal()) {
      if (bar == null) {
        bar =
            new ProgressBarBuilder()
                .setTaskName(stage)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new ConsoleProgressBarConsumer(console.err(), BAR_WIDTH))
                .build();
      }
      bar.stepTo(done);
      if (done == total) {
        close();
      }
    } else if (System.nanoTime() - lastLine > NANOS_BETWEEN_LINES) {
      lastLine = System.nanoTime();
      console.err().println(stage + ": " + done + " of " + total);
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
