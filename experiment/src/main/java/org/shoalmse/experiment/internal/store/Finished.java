package org.shoalmse.experiment.internal.store;

import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.metrics.internal.tables.Sheet;

/** One task's blocks, and their rows as text. */
public record Finished(List<Block> blocks, Map<Sheet, byte[]> rows) {

  static Finished of(List<Block> blocks) {
    Map<Sheet, byte[]> rows = new EnumMap<>(Sheet.class);
    StringBuilder text = new StringBuilder(1 << 16);
    for (Sheet sheet : Sheet.values()) {
      text.setLength(0);
      for (Block block : blocks) {
        if (block.sheet() == sheet) {
          block.appendTo(text);
        }
      }
      rows.put(sheet, text.toString().getBytes(StandardCharsets.UTF_8));
    }
    return new Finished(blocks, rows);
  }
}
