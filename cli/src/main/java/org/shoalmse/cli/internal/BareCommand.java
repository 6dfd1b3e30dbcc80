package org.shoalmse.cli.internal;

import org.shoalmse.experiment.internal.store.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The name, help and version that every command shares. */
@Command(
    name = "shoal",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = BareCommand.class,
    sortOptions = false,
    description = "Management strategy evaluation for multi-species fisheries.")
class BareCommand implements CommandLine.IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"shoal " + Version.current()};
  }
}
