package org.shoalmse.plot.internal.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.TreeNode;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes JSON without Jackson's mapper, which is slow to start. */
public final class JsonText {
  private JsonText() {}

  public static String line(TreeNode tree) {
    return of(tree, new MinimalPrettyPrinter());
  }

  public static String indented(TreeNode tree) {
    return of(tree, new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
        + "\n";
  }

  private static String of(TreeNode tree, PrettyPrinter layout) {
    StringWriter text = new StringWriter();
    try (JsonParser parser = tree.traverse();
        JsonGenerator generator =
            new JsonFactory().createGenerator(text).setPrettyPrinter(layout)) {
      parser.nextToken();
      generator.copyCurrentStructure(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
