package org.shoalmse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.print.PrintOptions;
import org.openqa.selenium.support.ui.Select;
import org.shoalmse.plot.internal.tables.WholeFiles;

@Tag("slow")
class ReportPageTest {
  @TempDir Path folder;

  private static List<String> texts(ChromeDriver browser, String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  @Test
  void thePageAnswersSortsFiltersAndPrintsOnItsOwn() throws IOException {
    Path out = folder.resolve("out");
    Invocation.succeeding(
        "run",
        Small.write(
            folder,
            Small.TEXT.replace("name: A", "name: '" + FiguresTest.AWKWARD + "'")
                + "more_metrics: [{name: sb_sb0_long, at_least: 0.25}]"),
        "--out",
        out);
    Path alone = Files.copy(out.resolve("report.html"), folder.resolve("alone.html"));
    ChromeDriver browser = Browser.open(folder);
    try {
      browser.get(alone.toUri().toString());
      assertThat(texts(browser, ".lead").get(0)).containsPattern("procedures meets? the limits");
      assertThat(browser.findElements(By.tagName("b"))).isEmpty();
      assertThat(
              browser.executeScript(
                  "return [...document.images].length > 14 && [...document.images].every(image =>"
                      + " image.naturalWidth > 0)"))
          .isEqualTo(true);
      assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
          .isEqualTo(0L);
      Browser.screenshot(browser, "report");

      new Select(browser.findElement(By.id("stock"))).selectByVisibleText(FiguresTest.AWKWARD);
      new Select(browser.findElement(By.id("scenario"))).selectByVisibleText("Two");
      browser.findElements(By.cssSelector("#scores button")).get(2).click();
      List<String> stored =
          Files.readAllLines(out.resolve("performance.csv")).stream()
              .filter(
                  line ->
                      line.startsWith("Two,")
                          && line.contains("Nørth")
                          && line.contains(",sb_sb0_long,"))
              .map(line -> Double.parseDouble(line.split(",")[4]))
              .sorted(Comparator.reverseOrder())
              .map(value -> String.format(Locale.ROOT, "%.2f", value))
              .toList();
      assertThat(
              texts(browser, "#scores tbody td:nth-child(3)").stream()
                  .map(cell -> cell.replace("✗ ", "")))
          .hasSize(3)
          .isEqualTo(stored);

      String before = browser.findElement(By.cssSelector("#chart circle")).getDomAttribute("cx");
      new Select(browser.findElement(By.id("x"))).selectByIndex(7);
      assertThat(texts(browser, "#x-title").get(0)).startsWith("Variability of landings");
      assertThat(browser.findElement(By.cssSelector("#chart circle")).getDomAttribute("cx"))
          .isNotEqualTo(before);
      browser.executeScript("document.getElementById('explorer').scrollIntoView()");
      Browser.screenshot(browser, "report-explorer");

      byte[] pdf = Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent());
      WholeFiles.write(Path.of("cli", "target", "screenshots", "report.pdf"), pdf);
      assertThat(pdf).hasSizeGreaterThan(100_000);
    } finally {
      browser.quit();
    }
  }
}
