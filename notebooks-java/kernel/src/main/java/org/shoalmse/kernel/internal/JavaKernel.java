package org.shoalmse.kernel.internal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import org.dflib.jjava.jupyter.channels.JupyterConnection;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.BaseKernelBuilder;
import org.dflib.jjava.jupyter.kernel.JupyterIO;
import org.dflib.jjava.jupyter.kernel.KernelConnectionProperties;
import org.dflib.jjava.jupyter.kernel.LanguageInfo;
import org.dflib.jjava.jupyter.kernel.ReplacementOptions;
import org.dflib.jjava.jupyter.kernel.comm.CommManager;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.kernel.display.Renderer;
import org.dflib.jjava.jupyter.kernel.magic.MagicParser;
import org.dflib.jjava.jupyter.kernel.magic.MagicsRegistry;
import org.dflib.jjava.jupyter.kernel.util.StringStyler;
import org.jspecify.annotations.Nullable;
import org.shoalmse.experiment.internal.store.Version;

/** The kernel. A cell whose value is a {@link BufferedImage} shows that image. */
public final class JavaKernel extends BaseKernel {
  private final Cells cells = new Cells();

  private JavaKernel(Parts parts) {
    super(
        "Shoal",
        Version.current(),
        new LanguageInfo.Builder("java")
            .mimetype("text/x-java-source")
            .fileExtension(".jshell")
            .pygments("java")
            .codemirror("text/x-java")
            .build(),
        List.of(),
        null,
        parts.io(),
        parts.comms(),
        parts.renderer(),
        parts.magics(),
        parts.registry(),
        false,
        parts.errors());
  }

  /** Takes the connection file that Jupyter writes. */
  public static void main(String[] arguments) throws IOException, GeneralSecurityException {
    JupyterConnection connection =
        new JupyterConnection(
            KernelConnectionProperties.parse(Files.readString(Path.of(arguments[0]))));
    JavaKernel kernel = new Parts().build();
    kernel.onStartup();
    kernel.becomeHandlerForConnection(connection);
    connection.connect();
    connection.waitUntilClose();
    System.exit(0);
  }

  @Override
  public @Nullable Object evalRaw(String cell) {
    return cells.run(cell);
  }

  @Override
  public @Nullable DisplayData eval(String cell) {
    Object value = evalRaw(cell);
    if (value instanceof BufferedImage) {
      DisplayData image = getRenderer().renderAs(value, "image/png");
      image.putText("A figure");
      return image;
    }
    return value == null ? null : getRenderer().render(value);
  }

  @Override
  public DisplayData inspect(String code, int position, boolean inDetail) {
    return new DisplayData(cells.signatures(code, position));
  }

  @Override
  public ReplacementOptions complete(String code, int position) {
    int[] anchor = new int[1];
    List<String> options = cells.completions(code, position, anchor);
    return new ReplacementOptions(options, anchor[0], position);
  }

  @Override
  public String isComplete(String code) {
    return cells.isComplete(code) ? IS_COMPLETE_YES : IS_COMPLETE_MAYBE;
  }

  @Override
  public List<String> formatError(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().toList();
  }

  /** The library hands out its usual parts only to a builder. */
  private static final class Parts extends BaseKernelBuilder<Parts, JavaKernel> {
    @Override
    public JavaKernel build() {
      return new JavaKernel(this);
    }

    JupyterIO io() {
      return buildJupyterIO(StandardCharsets.UTF_8);
    }

    CommManager comms() {
      return buildCommManager();
    }

    Renderer renderer() {
      return buildRenderer();
    }

    MagicParser magics() {
      return new MagicParser("^%", "%%", buildMagicTranspiler());
    }

    MagicsRegistry registry() {
      return buildMagicsRegistry();
    }

    StringStyler errors() {
      return buildErrorStyler();
    }
  }
}
