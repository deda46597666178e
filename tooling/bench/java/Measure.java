import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToLongFunction;

/** The method, for Java's side. src/measure.ts does the same for ours. */
final class Measure {
  private static final int WARM_UPS = 3;
  private static final long WARM_UP_NANOS = 2_000_000_000L;
  private static final int RUNS = 5;

  /** Prints the median time of some work in milliseconds, once it is warm. The work returns its checksum. */
  static void time(Callable<? extends Number> work) throws Exception {
    long warmAt = System.nanoTime() + WARM_UP_NANOS;
    for (int round = 0; round < WARM_UPS || System.nanoTime() < warmAt; round++) work.call();
    double[] times = new double[RUNS];
    long checksum = 0;
    for (int run = 0; run < RUNS; run++) {
      System.gc();
      long start = System.nanoTime();
      checksum = work.call().longValue();
      times[run] = (System.nanoTime() - start) / 1e6;
    }
    print(median(times), checksum);
  }

  /** Prints the bytes that what is built keeps alive, divided by its count, which is also the checksum. */
  static <T> void heapPerItem(Callable<T> build, ToLongFunction<T> count) throws Exception {
    List<T> kept = new ArrayList<>(List.of(build.call()));
    double[] sizes = new double[3];
    for (int run = 0; run < sizes.length; run++) {
      long before = usedMemory();
      kept.add(build.call());
      sizes[run] = usedMemory() - before;
    }
    long checksum = count.applyAsLong(kept.get(0));
    print(median(sizes) / checksum, checksum);
  }

  /** The line that the runner reads. String concatenation would cost a cold JVM its bootstrap. */
  static void print(double value, long checksum) {
    System.out.println(new StringBuilder().append(value).append(' ').append(checksum));
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  private static long usedMemory() {
    for (int round = 0; round < 3; round++) System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
