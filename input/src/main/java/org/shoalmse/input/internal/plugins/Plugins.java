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
import org.shoalmse.input.internal.scripts.ScriptFunction;
import org.shoalmse.input.internal.scripts.Scripts;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.internal.InputException;

/**
 * The classes that an experiment may name: those compiled from the given sources, those in the
 * given jars and folders, and those that a {@code META-INF/services} file offers. It may also name
 * the functions of the given R and Python scripts.
 */
public final class Plugins {
  private final Loader loader;
  private final Scripts scripts;
  private final Map<String, String> digests = new TreeMap<>();

  /** Each path is a Java source, a jar, a script, or a folder of those or of classes. */
  public Plugins(List<Path> paths) {
    List<Path> sources = new ArrayList<>();
    List<Path> libraries = new ArrayList<>();
    List<Path> scriptFiles = new ArrayList<>();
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
        if (hasEnding(file, ".java")) {
          sources.add(file);
        } else if (hasEnding(file, ".jar")) {
          libraries.add(file);
        } else if (Scripts.isScript(file)) {
          scriptFiles.add(file);
        }
      }
    }
    scripts = new Scripts(scriptFiles);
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
   * The function that a procedure's type names, unless a class of one of the kinds has the name.
   */
  public Optional<ScriptFunction> function(Node procedure, Node type, List<Class<?>> kinds) {
    return offered(kinds, type).stream().anyMatch(one -> isNamed(one, type.text().orElseThrow()))
        ? Optional.empty()
        : scripts.find(procedure, type);
  }

  /**
   * The class that a type names: in full, by its simple name, or by that in lower case with
   * hyphens.
   */
  public Class<?> find(Node type, List<Class<?>> kinds, Collection<String> builtIn) {
    String name = type.text().orElseThrow();
    List<Class<?>> offered = offered(kinds, type);
    List<Class<?>> found = offered.stream().filter(one -> isNamed(one, name)).toList();
    if (found.size() > 1) {
      throw type.problem(
          "could be any of "
              + found.stream().map(Class::getName).toList()
              + "; write the full name");
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    List<String> known = new ArrayList<>(builtIn);
    offered.forEach(one -> known.add(one.getSimpleName()));
    if (kinds.contains(ManagementProcedure.class)) {
      known.addAll(scripts.names());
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
                        + Spelling.hint(name, known)));
  }

  private static boolean isNamed(Class<?> type, String name) {
    return type.getName().equals(name)
        || type.getSimpleName().equals(name)
        || hyphenated(type).equals(name);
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
                              || Scripts.isScript(file)
                              || (hasEnding(file, ".class") && !file.equals(path))))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(
            path
                + ": is not a plugin; give a .java file, a jar, an .R or .py script, or a folder of"
                + " them or of classes");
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
          hasEnding(file, ".java") || Scripts.isScript(file)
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
