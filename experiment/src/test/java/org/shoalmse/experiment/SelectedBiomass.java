package org.shoalmse.experiment;

import java.util.List;
import org.shoalmse.om.IndexModel;

/** The built-in index of biomass, as a user would write it. */
record SelectedBiomass() implements IndexModel {
  @Override
  public double value(int year, List<AgeClass> fish) {
    return fish.stream()
        .mapToDouble(age -> age.numbers() * age.selectivity() * age.selectedWeight())
        .sum();
  }
}
