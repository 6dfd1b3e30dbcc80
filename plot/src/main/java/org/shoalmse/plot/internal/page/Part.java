package org.shoalmse.plot.internal.page;

import java.util.Base64;
import org.shoalmse.plot.internal.drawing.FigureFiles;
import org.shoalmse.plot.internal.tables.Tidy;

/** One piece of a page. All its text is escaped as it is written. */
public sealed interface Part {
  record Heading(String text) implements Part {}

  /** The answer that a page opens with. */
  record Lead(String text) implements Part {}

  record Paragraph(String text) implements Part {}

  record Warning(String text) implements Part {}

  record Listing(Tidy table) implements Part {}

  record Picture(FigureFiles.Saved figure) implements Part {
    public String source() {
      return "data:image/png;base64," + Base64.getEncoder().encodeToString(figure.png());
    }

    /** In CSS pixels, a little larger than life. */
    public int width() {
      return (int) (1.5 * figure.width());
    }
  }

  /** Text that is shown on request, as it was written. */
  record Code(String summary, String text) implements Part {}

  /** The filters, sortable table and trade-off chart, which a script builds from these data. */
  record Explorer(String json) implements Part {}
}
