package org.shoalmse.input.internal.plugins;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.om.internal.InputException;

/** Compiles Java source files in memory, against Shoal and some jars. */
final class SourceCompiler {
  private SourceCompiler() {}

  /** The bytes of each class, by its binary name. */
  static Map<String, byte[]> compile(List<Path> sources, List<Path> libraries, Sources reader) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException(
          sources.get(0)
              + ": cannot be compiled, because this Java has no compiler; use a JDK, or give a"
              + " jar");
    }
    Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    String classPath =
        Stream.concat(
                Stream.of(ownJar(), System.getProperty("java.class.path")),
                libraries.stream().map(Path::toString))
            .filter(entry -> !entry.isEmpty())
            .collect(Collectors.joining(File.pathSeparator));
    try (JavaFileManager files =
        inMemory(
            compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8),
            classes)) {
      List<String> options =
          List.of("-parameters", "-proc:none", "-g", "-implicit:none", "-classpath", classPath);
      if (!compiler
          .getTask(
              new StringWriter(),
              files,
              diagnostics,
              options,
              null,
              sources.stream().map(path -> source(path, reader.text(path))).toList())
          .call()) {
        throw new InputException(
            diagnostics.getDiagnostics().stream()
                .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                .map(
                    found ->
                        (found.getSource() == null
                                ? ""
                                : found.getSource().getName() + ":" + found.getLineNumber() + ": ")
                            + found.getMessage(Locale.ROOT).replaceAll("\\s*\n\\s*", "; "))
                .toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, byte[]> bytes = new TreeMap<>();
    classes.forEach((name, stream) -> bytes.put(name, stream.toByteArray()));
    return bytes;
  }

  /** Under spark-submit, Shoal is not on Java's class path. */
  private static String ownJar() {
    CodeSource code = SourceCompiler.class.getProtectionDomain().getCodeSource();
    try {
      return code == null || !code.getLocation().getProtocol().equals("file")
          ? ""
          : Path.of(code.getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      return code.getLocation().getPath();
    }
  }

  private static JavaFileObject source(Path path, String text) {
    return new SimpleJavaFileObject(path.toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public String getName() {
        return path.toString();
      }

      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  private static JavaFileManager inMemory(
      JavaFileManager standard, Map<String, ByteArrayOutputStream> classes) {
    return new ForwardingJavaFileManager<>(standard) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }
}
