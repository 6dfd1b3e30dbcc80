package org.shoalmse.reports.internal.sigma;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shoalmse.mp.internal.RiskBuffer;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.plot.internal.tables.Tidy;

/** ABC over OFL by year since the assessment. */
public final class BufferTable {
  private BufferTable() {}

  /** One row for each advice year, and one column for each buffer. */
  public static Tidy of(List<RiskBuffer> buffers, int years, double naturalMortality) {
    Tidy table =
        new Tidy(
            Stream.concat(
                    Stream.of("advice_year"),
                    buffers.stream()
                        .map(
                            buffer ->
                                "sigma_"
                                    + Numbers.show(buffer.sigma())
                                    + "_pstar_"
                                    + Numbers.show(buffer.pstar())))
                .toList(),
            new ArrayList<>());
    for (int year = 0; year < years; year++) {
      int since = year;
      table.add(
          Stream.concat(
                  Stream.of(year + 1),
                  buffers.stream().map(buffer -> buffer.fraction(since, naturalMortality)))
              .toArray());
    }
    return table;
  }
}
