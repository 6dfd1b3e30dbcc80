package org.shoalmse.input.internal.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.files.Spelling;
import org.shoalmse.om.internal.InputException;

/**
 * The classes that an experiment may name: those compiled from the given sources, those in the
 * given jars and folders, and those that a {@code META-INF/services} file offers.
 */
public final class Plugins {
  private final Loader loader;
  private final Map<String, String> digests = new TreeMap<>();

  /** Each path is a source file, a jar, or a folder of sources, classes or jars. */
  public Plugins(List<Path> paths) {
    List<Path> sources = new ArrayList<>();
    List<Path> libraries = new ArrayList<>();
    for (Path path : paths) {
      List<Path> files = filesOf(path);
      if (Files.isDirectory(path)) {
        libraries.add(path);
      }
      for (Path file : files) {
        digests.put(
            path.toAbsolutePath().normalize().getFileName()
                + (file.equals(path)
                    ? ""
                    : "/" + path.relativize(file).toString().replace('\\', '/')),
            digest(file));
        (hasEnding(file, ".java")
                ? sources
                : hasEnding(file, ".jar") ? libraries : new ArrayList<Path>())
            .add(file);
      }
    }
    loader =
        new Loader(
            libraries,
            sources.isEmpty()
                ? Map.of()
                : SourceCompiler.compile(sources, libraries, new Sources()));
  }

  /** The SHA-256 of each file, by its name. */
  public Map<String, String> digests() {
    return digests;
  }

  /**
   * The class that a type names: in full, by its simple name, or by that in lower case with
   * hyphens.
   */
  public Class<?> find(Node type, List<Class<?>> kinds, Collection<String> builtIn) {
    String name = type.text().orElseThrow();
    List<Class<?>> offered = offered(kinds, type);
    List<Class<?>> found =
        offered.stream()
            .filter(
                one ->
                    one.getName().equals(name)
                        || one.getSimpleName().equals(name)
                        || hyphenated(one).equals(name))
            .toList();
    if (found.size() > 1) {
      throw type.problem(
          "could be any of "
              + found.stream().map(Class::getName).toList()
              + "; write the full name");
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    Optional<Class<?>> inPlugin =
        name.matches("[\\w.$]+") && loader.findResource(name.replace('.', '/') + ".class") != null
            ? Optional.of(load(name, type))
            : Optional.empty();
    return inPlugin
        .filter(one -> isOneOf(one, kinds))
        .orElseThrow(
            () ->
                type.problem(
                    "is "
                        + name
                        + ", which is neither built in nor a "
                        + kinds.get(0).getSimpleName()
                        + " from a --plugin; "
                        + Spelling.hint(
                            name,
                            Stream.concat(
                                    builtIn.stream(), offered.stream().map(Class::getSimpleName))
                                .toList())));
  }

  /**
   * ServiceLoader itself refuses a class whose constructor has settings, so its files are read
   * here.
   */
  private List<Class<?>> offered(List<Class<?>> kinds, Node type) {
    Set<String> names = new TreeSet<>(loader.compiled.keySet());
    try {
      for (Class<?> kind : kinds) {
        for (URL listing :
            Collections.list(loader.getResources("META-INF/services/" + kind.getName()))) {
          java.net.URLConnection connection = listing.openConnection();
          connection.setUseCaches(false);
          try (InputStream text = connection.getInputStream()) {
            new String(text.readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceAll("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .forEach(names::add);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return names.stream()
        .<Class<?>>map(name -> load(name, type))
        .filter(one -> isOneOf(one, kinds) && !one.isAnonymousClass())
        .toList();
  }

  private Class<?> load(String name, Node type) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      throw type.problem(
          "needs the class "
              + name
              + ", which cannot be loaded ("
              + e
              + "); add what it lacks with --plugin");
    }
  }

  private static boolean isOneOf(Class<?> type, List<Class<?>> kinds) {
    return !Modifier.isAbstract(type.getModifiers())
        && kinds.stream().anyMatch(kind -> kind.isAssignableFrom(type));
  }

  private static String hyphenated(Class<?> type) {
    return type.getSimpleName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }

  private static List<Path> filesOf(Path path) {
    if (!Files.exists(path)) {
      throw new InputException(path + ": there is no such plugin");
    }
    try (Stream<Path> all = Files.walk(path)) {
      List<Path> files =
          all.filter(
                  file ->
                      Files.isRegularFile(file)
                          && (hasEnding(file, ".java")
                              || hasEnding(file, ".jar")
                              || (hasEnding(file, ".class") && !file.equals(path))))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(
            path
                + ": is not a plugin; give a .java file, a jar, or a folder of sources, classes or"
                + " jars");
      }
      for (Path file : files) {
        if (hasEnding(file, ".jar")) {
          new ZipFile(file.toFile()).close();
        }
      }
      return files;
    } catch (IOException e) {
      throw new InputException(path + ": cannot be read as a plugin (" + e.getMessage() + ")");
    }
  }

  private static boolean hasEnding(Path file, String ending) {
    return file.toString().endsWith(ending);
  }

  private static String digest(Path file) {
    try {
      return Sources.digest(
          hasEnding(file, ".java")
              ? new Sources().text(file).getBytes(StandardCharsets.UTF_8)
              : Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Loader extends URLClassLoader {
    private final Map<String, byte[]> compiled;

    Loader(List<Path> libraries, Map<String, byte[]> compiled) {
      super(
          libraries.stream().map(Loader::url).toArray(URL[]::new), Plugins.class.getClassLoader());
      this.compiled = compiled;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = compiled.get(name);
      return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
    }

    private static URL url(Path path) {
      try {
        return path.toUri().toURL();
      } catch (MalformedURLException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
