package org.shoalmse.bench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.shoalmse.importers.internal.ss3.Ss3Import;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.forecast.ForecastPlan;
import org.shoalmse.input.internal.forecast.ForecastSource;
import org.shoalmse.plot.internal.tables.Decimals;
import org.shoalmse.reports.internal.forecast.Solved;

/** The cost of an import and of a forecast, on a Stock Synthesis folder. */
final class Forecasts {
  private static final int PROCESSES = 7;
  private static final int WARM_UP = 300;
  private static final int SOLVES = 301;

  /** The task of the SEFSC's search: OFL and ABC for 100 years. */
  private static final String SETTINGS = "{years: 100, target: {spr: 0.3}, abc: {fraction: 0.75}}";

  private Forecasts() {}

  static void importing(Path run) throws IOException, InterruptedException {
    System.out.println("Starting, as buffers: " + median(() -> WholeRun.in(run, "1g", "buffers")));
    System.out.println(
        "import-ss3: " + median(() -> WholeRun.of("1g", "import-ss3", run.toString())));
    System.out.println(
        "Import and check, warm: " + milliseconds(20, 21, () -> Ss3Import.of(run, "A", false)));
  }

  static void forecasting(Path run) throws IOException, InterruptedException {
    System.out.println(
        "forecast: "
            + median(
                () ->
                    WholeRun.of(
                        "1g",
                        "forecast",
                        run.toString(),
                        "--years",
                        "100",
                        "--target",
                        "spr:0.3",
                        "--abc-fraction",
                        "0.75")));
    ForecastPlan plan =
        ForecastPlan.read(ForecastSource.open(run, new Sources()).with("the benchmark", SETTINGS));
    System.out.println(
        "The solve, warm: "
            + milliseconds(WARM_UP, SOLVES, () -> Solved.all(plan, run.toString())));
  }

  private interface Command {
    WholeRun run() throws IOException, InterruptedException;
  }

  private static String median(Command command) throws IOException, InterruptedException {
    List<WholeRun> runs = new ArrayList<>();
    while (runs.size() < PROCESSES) {
      runs.add(command.run());
    }
    runs.sort(Comparator.comparingDouble(WholeRun::cpu));
    WholeRun middle = runs.get(PROCESSES / 2);
    return String.format(Locale.ROOT, "%.2f s wall, %.2f s CPU", middle.wall(), middle.cpu());
  }

  private static String milliseconds(int warmUp, int repeats, Runnable work) {
    double[] times = new double[warmUp + repeats];
    for (int i = 0; i < times.length; i++) {
      long start = System.nanoTime();
      work.run();
      times[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(times, warmUp, times.length);
    return Decimals.brief(times[warmUp + repeats / 2], 3) + " ms";
  }
}
