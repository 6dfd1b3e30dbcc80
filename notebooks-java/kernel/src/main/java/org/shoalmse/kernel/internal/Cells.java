package org.shoalmse.kernel.internal;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.jspecify.annotations.Nullable;

/** Runs cells in this process, so that the kernel gets their values as objects and not as text. */
final class Cells {
  private final JShell shell =
      JShell.builder().executionEngine(new InThisProcess(), Map.of()).build();
  private @Nullable Object value;

  /** The value of a cell's last snippet, if that is an expression. */
  @Nullable Object run(String cell) {
    Object last = null;
    for (String rest = cell; !rest.isBlank(); ) {
      SourceCodeAnalysis.CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      if (next.completeness() == SourceCodeAnalysis.Completeness.EMPTY) {
        break;
      }
      if (!next.completeness().isComplete()) {
        throw new IllegalArgumentException("the cell ends in the middle of: " + rest.strip());
      }
      last = snippet(next.source());
      rest = next.remaining();
    }
    return last;
  }

  boolean isComplete(String code) {
    return shell.sourceCodeAnalysis().analyzeCompletion(code).completeness().isComplete();
  }

  /** The ways to go on from a position. The anchor gets where they start. */
  List<String> completions(String code, int position, int[] anchor) {
    return shell.sourceCodeAnalysis().completionSuggestions(code, position, anchor).stream()
        .map(SourceCodeAnalysis.Suggestion::continuation)
        .distinct()
        .toList();
  }

  String signatures(String code, int position) {
    return shell.sourceCodeAnalysis().documentation(code, position, false).stream()
        .map(SourceCodeAnalysis.Documentation::signature)
        .collect(Collectors.joining("\n"));
  }

  private @Nullable Object snippet(String source) {
    value = null;
    SnippetEvent event = shell.eval(source).get(0);
    if (event.status() == Snippet.Status.REJECTED) {
      throw new IllegalArgumentException(
          source.strip()
              + "\n"
              + shell
                  .diagnostics(event.snippet())
                  .map(found -> found.getMessage(Locale.ROOT))
                  .collect(Collectors.joining("\n")));
    }
    if (event.exception() != null) {
      throw new IllegalStateException(
          (event.exception() instanceof EvalException thrown
                  ? thrown.getExceptionClassName() + ": "
                  : "")
              + event.exception().getMessage());
    }
    return event.snippet().kind() == Snippet.Kind.EXPRESSION
            || event.snippet().subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND
        ? value
        : null;
  }

  private final class InThisProcess implements ExecutionControlProvider {
    @Override
    public String name() {
      return "shoal";
    }

    @Override
    public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
      return new DirectExecutionControl() {
        @Override
        protected String invoke(Method snippet) throws ReflectiveOperationException {
          value = snippet.invoke(null);
          return "";
        }
      };
    }
  }
}
