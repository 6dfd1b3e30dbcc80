package org.shoalmse.web.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names under which the page may be asked for. A site that points its own name at this machine
 * is refused; an address in figures is no such trick.
 */
record Hosts(Set<String> names, boolean anyAddress) {
  private static final Pattern HEADER =
      Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:\\d{1,5})?");
  private static final Pattern ADDRESS = Pattern.compile("\\[.*]|\\d{1,3}(\\.\\d{1,3}){3}");

  static Hosts of(String bound, boolean loopback, List<String> allowed) {
    return new Hosts(
        Stream.concat(Stream.of("localhost", "127.0.0.1", "[::1]", bound), allowed.stream())
            .map(name -> name.toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet()),
        !loopback);
  }

  boolean accept(@Nullable String header) {
    Matcher parts = HEADER.matcher(header == null ? "" : header.toLowerCase(Locale.ROOT));
    return parts.matches()
        && (names.contains(parts.group(1))
            || (anyAddress && ADDRESS.matcher(parts.group(1)).matches()));
  }
}
