package org.shoalmse.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag that names a user's own code. */
final class PluginOption {
  @Option(
      names = "--plugin",
      paramLabel = "PATH",
      description =
          "A .java file, a jar, an .R or .py script, or a folder of them, whose classes and"
              + " functions the YAML may name. May be repeated.")
  List<Path> paths = new ArrayList<>();
}
