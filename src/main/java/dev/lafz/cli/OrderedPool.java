package dev.lafz.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;

/**
 * Does work on several threads and hands the results over on the caller's, in the order submitted.
 * Only a few results are ever pending, so memory stays bounded. The pool is a fork-join one, whose
 * idle threads help with a long document.
 */
final class OrderedPool implements AutoCloseable {
  /** Receives a result. */
  interface Receiver<T> {
    void receive(T result) throws IOException;
  }

  private record Pending<T>(CompletableFuture<T> result, Receiver<T> receiver) {
    void deliver() throws IOException {
      receiver.receive(result.join());
    }
  }

  /** The most that a fork-join pool can have. */
  private static final int MOST_THREADS = Short.MAX_VALUE;

  private final ExecutorService workers;
  private final int window;
  private final Deque<Pending<?>> pending = new ArrayDeque<>();

  OrderedPool(int threads) {
    workers = new ForkJoinPool(Math.min(threads, MOST_THREADS));
    window = 4 * Math.min(threads, MOST_THREADS);
  }

  <T> void submit(Supplier<T> work, Receiver<T> receiver) throws IOException {
    pending.add(new Pending<>(CompletableFuture.supplyAsync(work, workers), receiver));
    while (pending.size() > window || (!pending.isEmpty() && pending.element().result().isDone())) {
      pending.remove().deliver();
    }
  }

  /** Waits for everything submitted so far. */
  void drain() throws IOException {
    while (!pending.isEmpty()) {
      pending.remove().deliver();
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }
}
