package org.shoalmse.importers.internal.ss3.text;

import org.shoalmse.om.internal.spec.Bounds;

/** The numbers of an input file, read in order. What follows a {@code #} is a comment. */
public final class Settings {
  private final Ss3File file;
  private Line line;
  private int index;
  private int position;

  public Settings(Ss3File file) {
    this.file = file;
    line = uncommented(0);
  }

  public String word(String name) {
    advance(name);
    return line.word(position++);
  }

  public double number(String name, Bounds bounds) {
    advance(name);
    return line.number(position++, name, bounds);
  }

  public double number(String name) {
    return number(name, Bounds.ANY);
  }

  public int integer(String name, int least, int most) {
    advance(name);
    return line.integer(position++, name, least, most);
  }

  public int integer(String name) {
    advance(name);
    return line.integer(position++, name);
  }

  public void skip(int count, String name) {
    for (int i = 0; i < count; i++) {
      number(name);
    }
  }

  /** The line of the value that was read last. */
  public Line line() {
    return line;
  }

  private void advance(String name) {
    while (line.word(position).isEmpty()) {
      if (++index >= file.lines()) {
        throw line.problem("the file ends before " + name);
      }
      line = uncommented(index);
      position = 0;
    }
  }

  private Line uncommented(int at) {
    Line whole = file.line(at);
    int comment = whole.text().indexOf('#');
    return comment < 0 ? whole : whole.upTo(comment);
  }
}
