package org.shoalmse.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.web.internal.DecisionServer;
import org.shoalmse.web.internal.ServedModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "serve",
    description =
        "Opens the decision page, where a regulation can be tried and its catch limit seen.",
    sortOptions = false)
final class ServeCommand extends Subcommand {
  @Parameters(
      paramLabel = "MODEL",
      arity = "0..*",
      description = "YAML files or Stock Synthesis folders; by default an example.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "By default 8080; 0 takes any that is free.")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen; by default this machine alone. The page has no login.")
  private String host = "127.0.0.1";

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "A host name under which others reach the page.")
  private List<String> allowed = new ArrayList<>();

  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public Integer call() {
    checked("--port", port, Bounds.atLeast(0).atMost(65_535));
    Sources sources = new Sources(plugins.paths);
    List<ServedModel> models =
        paths.isEmpty()
            ? List.of(ServedModel.example())
            : Problems.each(paths, path -> ServedModel.open(path, sources)).stream()
                .flatMap(List::stream)
                .toList();
    warn(List.copyOf(sources.warnings()));
    try (DecisionServer server = new DecisionServer(models, host, port, allowed)) {
      if (!server.isLoopback()) {
        warn(List.of("The page has no login: anyone who can reach " + host + " can use it."));
      }
      out().println("The decision page is at " + server.address());
      out().println("Stop it with Ctrl-C.");
      out().flush();
      Thread.currentThread().join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return Shoal.DONE;
  }
}
