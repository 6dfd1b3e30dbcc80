package org.shoalmse.bench.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.shoalmse.assess.internal.age.AgeData;
import org.shoalmse.assess.internal.age.AgeFit;
import org.shoalmse.assess.internal.age.AgeLikelihood;
import org.shoalmse.assess.internal.age.AgeSettings;
import org.shoalmse.input.internal.assessment.AssessmentFile;

/** One cold fit, and one objective with its gradient, on the data sets that SAMtool fitted. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "@cli/src/main/dist/jvm.options")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class FitBenchmark {
  /** The data set. */
  @Param({"01", "02", "03", "04", "05", "06", "07", "08"})
  public String number = "";

  private @Nullable Prepared prepared;

  private record Prepared(
      AgeData data, AgeLikelihood likelihood, double[] optimum, double[] gradient) {}

  @Setup
  public void read() {
    AgeData data =
        AssessmentFile.read(Path.of("test-data", "sca", "pope-" + number + ".json"), List.of())
            .data();
    double[] optimum = AgeFit.cold(data, AgeSettings.STANDARD).parameters();
    prepared =
        new Prepared(
            data,
            new AgeLikelihood(data, AgeSettings.STANDARD),
            optimum,
            new double[optimum.length]);
  }

  @Benchmark
  public AgeFit coldFit() {
    return AgeFit.cold(requireNonNull(prepared).data, AgeSettings.STANDARD);
  }

  @Benchmark
  public double gradient() {
    Prepared ready = requireNonNull(prepared);
    return ready.likelihood.evaluate(ready.optimum, ready.gradient);
  }
}
