package org.shoalmse.input.internal.files;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.shoalmse.om.internal.InputException;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.spec.Bounds;

/**
 * A table of named columns. Its separator may be a comma, a semicolon or a tab; with the last two,
 * numbers may have decimal commas. Titles above the header, empty rows, comments and R's row names
 * are passed over.
 */
public final class CsvTable {
  private static final Set<String> MISSING = Set.of("", "na", "nan", "n/a", "#n/a", "null");
  private static final Pattern JOINERS = Pattern.compile("[\\s._-]+");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** One row of values. */
  public final class Line {
    private final long number;
    private final List<String> cells;

    private Line(long number, List<String> cells) {
      this.number = number;
      this.cells = cells;
    }

    public String text(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    public Origin origin(int column) {
      return new Origin(name + ":" + number, header.get(column));
    }

    public boolean isMissing(int column) {
      return MISSING.contains(text(column).toLowerCase(Locale.ROOT));
    }

    public double number(int column, Bounds bounds) {
      String text = text(column);
      if (isMissing(column)) {
        throw origin(column).problem("has no value; it must be " + bounds.describe());
      }
      if (separator != ','
          && MAYBE_THOUSANDS.matcher(text).matches()
          && (text.contains(",") != decimalCommas || groupsThousands(column))) {
        throw origin(column)
            .problem(
                "is "
                    + text
                    + ", whose mark could be a decimal or a thousands separator; write one decimal"
                    + " mark throughout, and no thousands separator");
      }
      double value =
          Spelling.number(separator == ',' ? text : text.replace(',', '.'))
              .orElseThrow(
                  () ->
                      origin(column)
                          .problem(
                              "is \"" + text + "\"; it must be a plain number, such as 1234.5"));
      if (!bounds.contains(value)) {
        throw origin(column).problem("is " + text + "; it must be " + bounds.describe());
      }
      return value;
    }

    public int integer(int column) {
      double value = number(column, Bounds.atLeast(-1e6).atMost(1e6));
      if (value != Math.rint(value)) {
        throw origin(column).problem("is " + text(column) + "; it must be a whole number");
      }
      return (int) value;
    }
  }

  private final String name;
  private final char separator;
  private final List<String> header = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, OptionalInt> positions = new ConcurrentHashMap<>();
  private final Map<Integer, Boolean> thousands = new ConcurrentHashMap<>();
  private final boolean decimalCommas;

  /** True if every point in a file without commas between its columns could part thousands. */
  private final boolean doubtfulPoints;

  private final long headerLine;
  private final List<String> aboveHeader;

  private CsvTable(String name, String text, char separator) {
    this.name = name;
    this.separator = separator;
    List<Line> all = split(text);
    int first = 0;
    // The header is the last row of words before the first row that holds a number.
    while (first + 1 < all.size() && !holdsValues(all.get(first + 1))) {
      first++;
    }
    if (first + 1 >= all.size()) {
      throw new InputException(
          name + ": has no rows of numbers; it needs a header and at least one");
    }
    header.addAll(all.get(first).cells);
    headerLine = all.get(first).number;
    aboveHeader = first == 0 ? List.of() : all.get(first - 1).cells;
    lines.addAll(all.subList(first + 1, all.size()));
    if (header.stream().allMatch(CsvTable::isNumeric)) {
      throw new InputException(
          name + ":" + headerLine + ": has numbers where its header should be; name the columns");
    }
    if (hasUnnamedRowNumbers()) {
      header.add(0, "");
    }
    for (Line line : lines) {
      if (line.cells.size() > header.size()) {
        throw new InputException(
            name
                + ":"
                + line.number
                + ": has "
                + line.cells.size()
                + " values under "
                + header.size()
                + " column names; a decimal comma needs semicolons between the columns");
      }
    }
    decimalCommas =
        separator == ';'
            ? !hasPlainDecimal('.') && (hasPlainDecimal(',') || !contains('.'))
            : hasPlainDecimal(',');
    doubtfulPoints = separator != ',' && !decimalCommas && contains('.') && !hasPlainDecimal('.');
  }

  /** A writer of decimals that kept the zero of 1.250 would not write 980 beside it. */
  private boolean groupsThousands(int column) {
    return doubtfulPoints
        && thousands.computeIfAbsent(
            column,
            key ->
                Stream.of("[1-9]\\d{0,2}", ".*\\.\\d\\d0")
                    .allMatch(
                        form -> lines.stream().anyMatch(line -> line.text(column).matches(form))));
  }

  /** What a user should know of how its numbers were read. */
  Optional<String> doubt() {
    return cells()
        .filter(cell -> doubtfulPoints && MAYBE_THOUSANDS.matcher(cell).matches())
        .findFirst()
        .map(
            cell ->
                name
                    + ": "
                    + cell
                    + " and its like are read as decimals; if their points separate thousands,"
                    + " remove them");
  }

  static CsvTable parse(String name, String text) {
    Matcher declared = Pattern.compile("\\A\"?sep=(.)\"?\n").matcher(text);
    if (declared.find()) {
      return new CsvTable(name, declared.replaceFirst("\n"), declared.group(1).charAt(0));
    }
    List<String> bare =
        text.replaceAll("\"[^\"]*+\"", "")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    String last = bare.isEmpty() ? "" : bare.get(bare.size() - 1);
    return new CsvTable(name, text, last.contains("\t") ? '\t' : last.contains(";") ? ';' : ',');
  }

  public List<Line> lines() {
    return lines;
  }

  /** A column by name, in any case, with spaces or dots for underscores. */
  public OptionalInt find(String column) {
    return positions.computeIfAbsent(column, this::search);
  }

  private OptionalInt search(String column) {
    int[] found =
        IntStream.range(0, header.size())
            .filter(i -> plain(header.get(i)).equals(plain(column)))
            .toArray();
    if (found.length > 1) {
      throw problem("has two columns named " + column + "; keep one");
    }
    return Arrays.stream(found).findFirst();
  }

  public int column(String column) {
    if (find(column).isEmpty()
        && aboveHeader.stream().anyMatch(cell -> plain(cell).equals(plain(column)))) {
      throw problem("stands between the header and the numbers; remove it, or start it with #");
    }
    return find(column)
        .orElseThrow(
            () -> problem("has no column " + column + "; " + Spelling.hint(column, names())));
  }

  /** The named column, or else the only one that is not among the keys. */
  public int valueColumn(Optional<String> named, String... keys) {
    if (named.isPresent()) {
      return column(named.get());
    }
    List<String> others =
        names().stream().filter(column -> !List.of(keys).contains(plain(column))).toList();
    if (others.size() != 1) {
      throw problem(
          "has the columns "
              + String.join(", ", names())
              + (others.isEmpty()
                  ? "; add one that holds the values"
                  : "; say which holds the values with `column`"));
    }
    return column(others.get(0));
  }

  /** A column's values by the whole numbers of another. Rows without a value are passed over. */
  public NavigableMap<Integer, Double> byKey(String key, int column, Bounds bounds) {
    int keys = column(key);
    NavigableMap<Integer, Double> values = new TreeMap<>();
    Problems.each(
        lines.stream().filter(line -> !line.isMissing(column)).toList(),
        line -> {
          if (values.put(line.integer(keys), line.number(column, bounds)) != null) {
            throw line.origin(keys).problem(line.text(keys) + " is given twice; keep one row");
          }
          return line;
        });
    if (values.isEmpty()) {
      throw problem("has no values");
    }
    return values;
  }

  public List<String> names() {
    return header.stream().filter(column -> !column.isEmpty()).toList();
  }

  public InputException problem(String text) {
    return new InputException(name + ":" + headerLine + ": " + text);
  }

  private List<Line> split(String text) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .get();
    List<Line> all = new ArrayList<>();
    long line = 1;
    try (CSVParser parser =
        format.parse(new StringReader(text.replaceAll("(?m)^#(?!N/A).*$", "")))) {
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.stream().map(String::strip).toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          all.add(new Line(line, cells));
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          name + ":" + line + ": has a quotation mark that is not closed, or text right after one");
    }
    return all;
  }

  /** R's write.table numbers the rows and gives that column no name. */
  private boolean hasUnnamedRowNumbers() {
    return IntStream.range(0, lines.size())
        .allMatch(
            i ->
                lines.get(i).cells.size() == header.size() + 1
                    && lines.get(i).text(0).equals(String.valueOf(i + 1)));
  }

  /** Whether some number shows beyond doubt that this mark is a decimal one. */
  private boolean hasPlainDecimal(char mark) {
    return cells()
        .anyMatch(
            cell ->
                cell.indexOf(mark) >= 0
                    && isNumeric(cell)
                    && !MAYBE_THOUSANDS.matcher(cell).matches());
  }

  private boolean contains(char mark) {
    return cells().anyMatch(cell -> cell.indexOf(mark) >= 0 && isNumeric(cell));
  }

  private Stream<String> cells() {
    return lines.stream().flatMap(line -> line.cells.stream());
  }

  private static boolean isNumeric(String cell) {
    return Spelling.number(cell.replace(',', '.')).isPresent();
  }

  private static String plain(String column) {
    return JOINERS.matcher(column.strip().toLowerCase(Locale.ROOT)).replaceAll("_");
  }

  /** A header may have numbers too, such as ages beside a column of years. */
  private static boolean holdsValues(Line line) {
    return line.cells.stream().anyMatch(CsvTable::isNumeric)
        && line.cells.stream().noneMatch(cell -> plain(cell).equals("year"));
  }
}
