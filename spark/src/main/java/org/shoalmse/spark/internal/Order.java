package org.shoalmse.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.shoalmse.experiment.internal.loop.Study;
import org.shoalmse.experiment.internal.plan.ExperimentForms;
import org.shoalmse.experiment.internal.plan.Plan;
import org.shoalmse.experiment.internal.plan.Request;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.om.internal.InputException;

/**
 * The driver's request, as an executor can repeat it. A study holds users' classes and cannot be
 * serialised, so each executor reads its own from the parcel.
 *
 * @param file the experiment's place in the parcel, as are the plugins'
 * @param fingerprint of the plan that the driver read
 */
record Order(
    String file,
    List<String> plugins,
    @Nullable Integer simulations,
    @Nullable Long seed,
    List<String> only,
    String fingerprint)
    implements Serializable {

  static Order of(Request request, Plan plan) {
    return new Order(
        Parcel.place(request.file()),
        request.plugins().stream().map(Parcel::place).toList(),
        request.simulations().isPresent() ? request.simulations().getAsInt() : null,
        request.seed().isPresent() ? request.seed().getAsLong() : null,
        List.copyOf(request.only()),
        fingerprint(plan));
  }

  /** Reads the study from a parcel, and leaves its plugins in a scratch folder. */
  Study read(Path parcel, Path scratch) throws IOException {
    FileSystem files = Parcel.open(parcel);
    List<Path> extracted = new ArrayList<>();
    for (String plugin : plugins) {
      extracted.add(
          Parcel.extract(files.getPath(plugin), Files.createTempDirectory(scratch, "plugin")));
    }
    Plan plan =
        ExperimentForms.read(
            new Request(
                files.getPath(file),
                extracted,
                simulations == null ? OptionalInt.empty() : OptionalInt.of(simulations),
                seed == null ? OptionalLong.empty() : OptionalLong.of(seed),
                only,
                List.of()));
    if (!fingerprint(plan).equals(fingerprint)) {
      throw new InputException(
          file + ": it, or a file that it needs, changed as the run began; submit it again");
    }
    return plan.study();
  }

  private static String fingerprint(Plan plan) {
    return Sources.digest(
        (plan.resolved().toJson() + "\n" + plan.inputs()).getBytes(StandardCharsets.UTF_8));
  }
}
