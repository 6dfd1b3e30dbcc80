package org.shoalmse.reports.internal.assessment;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.shoalmse.assess.internal.age.AgeData;
import org.shoalmse.assess.internal.model.Diagnosis;
import org.shoalmse.assess.internal.model.FittedModel;
import org.shoalmse.input.internal.assessment.AssessmentFile;

/**
 * The same model fitted with the last years peeled off.
 *
 * @param peels the fits that converged, by years peeled
 */
record Retrospective(Diagnosis full, int years, NavigableMap<Integer, Diagnosis> peels) {

  static Retrospective of(AssessmentFile file, FittedModel model, Diagnosis full) {
    NavigableMap<Integer, Diagnosis> peels = new TreeMap<>();
    for (int peel = 1; peel <= file.peels(); peel++) {
      AgeData earlier = file.data().withoutLast(peel);
      if (model.canFit(earlier)) {
        peels.put(peel, model.diagnose(earlier));
      }
    }
    peels.values().removeIf(fit -> !fit.converged());
    return new Retrospective(full, file.data().years(), peels);
  }

  /**
   * The mean relative difference between each peel's last year of data and the full fit in that
   * year.
   */
  double mohnsRho(String quantity) {
    return peels.entrySet().stream()
        .mapToDouble(
            peel -> {
              int year = years - 1 - peel.getKey();
              return peel.getValue().get(quantity).values()[year]
                      / full.get(quantity).values()[year]
                  - 1;
            })
        .average()
        .orElse(Double.NaN);
  }
}
