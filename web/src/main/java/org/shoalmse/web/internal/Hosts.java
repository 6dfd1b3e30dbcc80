package org.shoalmse.web.internal;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalmse.om.internal.InputException;

/**
 * The names under which the page may be asked for. A site that points its own name at this machine
 * is refused; an address in figures is no such trick.
 */
record Hosts(Set<String> names, boolean anyAddress) {
  private static final Pattern NAME = Pattern.compile("\\[[0-9a-f:.]+]|[a-z0-9._-]+");
  private static final Pattern HEADER = Pattern.compile("(" + NAME + ")(:\\d{1,5})?");
  private static final Pattern ADDRESS = Pattern.compile("\\[.*]|\\d{1,3}(\\.\\d{1,3}){3}");

  static Hosts of(String host, InetAddress bound, List<String> allowed) {
    for (String name : allowed) {
      if (!NAME.matcher(name.toLowerCase(Locale.ROOT)).matches()) {
        throw new InputException(
            "--allow-host is "
                + name
                + "; it must be a host name alone, with no http:// and no port");
      }
    }
    return new Hosts(
        Stream.concat(
                Stream.of("localhost", "127.0.0.1", "[::1]", host, shown(bound)), allowed.stream())
            .map(name -> name.toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet()),
        !bound.isLoopbackAddress());
  }

  /** An address as it stands in a URL. */
  static String shown(InetAddress bound) {
    return bound.isAnyLocalAddress()
        ? "127.0.0.1"
        : bound instanceof Inet6Address
            ? "[" + bound.getHostAddress() + "]"
            : bound.getHostAddress();
  }

  boolean accept(@Nullable String header) {
    Matcher parts = HEADER.matcher(header == null ? "" : header.toLowerCase(Locale.ROOT));
    return parts.matches()
        && (names.contains(parts.group(1))
            || (anyAddress && ADDRESS.matcher(parts.group(1)).matches()));
  }
}
