package org.shoalmse.reports.internal.forecast;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.shoalmse.plot.internal.tables.WholeFiles;

/** Removes an earlier forecast's files, so that none is taken for part of the new one. */
final class EarlierOutput {
  private static final Pattern OWN =
      Pattern.compile(
          "(seasons|decision-table|states|global-msy|rebuilding-chance)\\.csv"
              + "|figures/(fleets|global-msy|rebuilding-chance)\\.(csv|png|svg|pdf)"
              + "|ss3/(ofl|abc|acl|rebuild|chance|no-fishing|constant-catch|recent-f|optimal|applied)(-[\\d._-]+)?\\.txt");

  private EarlierOutput() {}

  static void removeFrom(Path folder) {
    for (String part : List.of("", "figures/", "ss3/")) {
      String[] names = folder.resolve(part).toFile().list();
      Arrays.stream(names == null ? new String[0] : names)
          .map(name -> part + name)
          .filter(OWN.asMatchPredicate())
          .map(folder::resolve)
          .forEach(WholeFiles::delete);
    }
  }
}
