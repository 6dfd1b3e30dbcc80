package org.shoalmse.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalmse.experiment.internal.loop.Study;
import org.shoalmse.experiment.internal.plan.ExperimentForms;
import org.shoalmse.experiment.internal.plan.Plan;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.experiment.internal.store.Task;
import org.shoalmse.experiment.internal.store.Work;
import org.shoalmse.input.internal.scripts.Interpreters;
import org.shoalmse.om.internal.InputException;

class ParcelTest {
  @TempDir Path folder;

  private Path pack(Request request, Plan plan) throws IOException {
    Path zip = folder.resolve("parcel.zip");
    Parcel.pack(
        plan.resolved().source().all().files(), request.plugins(), folder.resolve("out"), zip);
    return zip;
  }

  private static String rows(Study study) {
    return rows(new Work(new Task(1, 3), true, DriverFiles.PROCEDURES), study);
  }

  private static String rows(Work work, Study study) {
    StringBuilder text = new StringBuilder();
    work.simulate(study).forEach(block -> block.appendTo(text));
    return text.toString();
  }

  @Test
  void aStudyReadFromTheParcelAloneGivesTheSameRows() throws IOException {
    DriverFiles driver = DriverFiles.in(folder);
    Request request = driver.request(3, DriverFiles.PROCEDURES);
    Plan plan = ExperimentForms.read(request);
    String local = rows(plan.study());
    Path zip = pack(request, plan);
    driver.hide();
    assertThat(rows(Order.of(request, plan).read(zip, folder)))
        .isEqualTo(local)
        .contains("Two,From classes,A,3,2018,", "Two,From a jar,A,3,2018,");
  }

  @Test
  @Tag("slow")
  void aScriptAndTheFilesBesideItReachTheExecutor() throws IOException {
    Path scripts = Files.createDirectory(folder.resolve("scripts"));
    Files.writeString(scripts.resolve("level.R"), "level <- 1e5");
    Files.writeString(
        scripts.resolve("rule.R"), "source('level.R')\nrule <- function(data) level * runif(1)");
    Path file =
        Files.writeString(
            folder.resolve("experiment.yaml"),
            """
            format: 1
            name: Script
            simulations: 2
            projection_years: 3
            model: %s
            procedures: [{name: In R, type: rule}]
            """
                .formatted(Path.of("configs/blue-deacon-model.yaml").toAbsolutePath()));
    Request request = Request.of(file, List.of(scripts));
    Plan plan = ExperimentForms.read(request);
    Work work = new Work(new Task(0, 2), false, List.of("In R"));
    try {
      String local = rows(work, plan.study());
      Path zip = pack(request, plan);
      Files.move(scripts, folder.resolve("hidden"));
      assertThat(rows(work, Order.of(request, plan).read(zip, folder)))
          .isEqualTo(local)
          .contains("In R,Blue,2,2019,");
    } finally {
      Interpreters.close(Thread.currentThread()::equals);
    }
  }

  @Test
  void aTableChangedAfterTheDriverReadItIsRefused() throws IOException {
    DriverFiles driver = DriverFiles.in(folder);
    Request request = driver.request(3, List.of());
    Plan plan = ExperimentForms.read(request);
    Path table = driver.root().resolve("tables/f.csv");
    Files.writeString(table, Files.readString(table).replace("0.38", "0.39"));
    Path zip = pack(request, plan);
    assertThatThrownBy(() -> Order.of(request, plan).read(zip, folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("changed as the run began");
  }

  @Test
  void resultsInAPluginsFolderStayBehind() throws IOException {
    Path plugin = folder.resolve("plugin");
    Path results = Files.createDirectories(plugin.resolve("results"));
    Path table = Files.createFile(results.resolve("trajectories.csv"));
    Path resource = Files.createFile(plugin.resolve("results.txt"));
    Path zip = folder.resolve("parcel.zip");
    Parcel.pack(List.of(), List.of(plugin), results, zip);
    try (FileSystem files = Parcel.open(zip)) {
      assertThat(files.getPath(Parcel.place(resource))).exists();
      assertThat(files.getPath(Parcel.place(table))).doesNotExist();
    }
  }

  @Test
  void twoFilesThatALinkPutsAtOnePlaceAreRefused() throws IOException {
    Path deep = Files.createDirectories(folder.resolve("elsewhere/deep"));
    Files.createFile(deep.resolveSibling("f.csv"));
    List<Path> read =
        List.of(
            Files.createFile(folder.resolve("f.csv")),
            Files.createSymbolicLink(folder.resolve("link"), deep).resolve("../f.csv"));
    assertThatThrownBy(
            () -> Parcel.pack(read, List.of(), folder.resolve("out"), folder.resolve("p.zip")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("symbolic link");
  }
}
