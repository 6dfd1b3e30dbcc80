package org.shoalmse.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalmse.mp.internal.CouncilBuffer;
import org.shoalmse.mp.internal.PStarBuffer;
import org.shoalmse.mp.internal.RiskBuffer;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.plot.internal.tables.Tidy;
import org.shoalmse.reports.internal.sigma.BufferTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "buffers",
    description =
        "Prints ABC over OFL by year since the assessment; by default on the Council's schedule.",
    sortOptions = false)
final class BuffersCommand extends Subcommand {
  @Option(
      names = "--sigma",
      split = ",",
      paramLabel = "X",
      defaultValue = "0.5,1,2",
      description = "By default ${DEFAULT-VALUE}: the three categories.")
  private List<Double> sigmas = new ArrayList<>();

  @Option(
      names = "--pstar",
      split = ",",
      paramLabel = "X",
      defaultValue = "0.45,0.4",
      description = "By default ${DEFAULT-VALUE}.")
  private List<Double> pstars = new ArrayList<>();

  @Option(names = "--years", paramLabel = "N", description = "By default ${DEFAULT-VALUE}.")
  private int years = 10;

  @Option(
      names = "--natural-mortality",
      split = ",",
      paramLabel = "X",
      description =
          "Above 0.15, it speeds the Council's schedule. Of two sexes' values it takes the"
              + " geometric mean.")
  private List<Double> mortalities = new ArrayList<>();

  @Option(
      names = "--sigma-growth",
      paramLabel = "X",
      description = "Uses plain P* with this growth, in place of the Council's schedule.")
  private @Nullable Double growth;

  @Option(
      names = "--max-sigma",
      paramLabel = "X",
      description = "With --sigma-growth, where sigma stops growing; by default it does not.")
  private @Nullable Double maxSigma;

  @Option(names = "--csv", description = "Prints CSV.")
  private boolean csv;

  @Override
  public Integer call() {
    if (growth != null && !mortalities.isEmpty()) {
      throw new InputException("--natural-mortality has no effect beside --sigma-growth; give one");
    }
    if (growth == null && maxSigma != null) {
      throw new InputException(
          "--max-sigma needs --sigma-growth; the Council's schedule stops at 2");
    }
    List<RiskBuffer> buffers = new ArrayList<>();
    for (double sigma : sigmas) {
      for (double pstar : pstars) {
        checked(
            "--sigma",
            sigma,
            growth == null
                ? Bounds.atLeast(0).atMost(CouncilBuffer.MAX_SIGMA)
                : Bounds.NOT_NEGATIVE);
        checked("--pstar", pstar, Bounds.above(0).atMost(0.5));
        buffers.add(
            growth == null
                ? new CouncilBuffer(sigma, pstar)
                : new PStarBuffer(
                    sigma,
                    pstar,
                    checked("--sigma-growth", growth, Bounds.NOT_NEGATIVE),
                    maxSigma == null
                        ? Double.POSITIVE_INFINITY
                        : checked("--max-sigma", maxSigma, Bounds.atLeast(sigma))));
      }
    }
    Tidy table =
        BufferTable.of(
            buffers,
            (int) checked("--years", years, Bounds.atLeast(1).atMost(1000)),
            mortalities.isEmpty()
                ? 0
                : CouncilBuffer.naturalMortality(
                    mortalities.stream()
                        .mapToDouble(m -> checked("--natural-mortality", m, Bounds.POSITIVE))
                        .toArray()));
    out().print(csv ? table.csv() : table.text());
    return Shoal.DONE;
  }
}
