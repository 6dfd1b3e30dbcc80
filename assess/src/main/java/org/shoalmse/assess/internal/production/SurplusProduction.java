package org.shoalmse.assess.internal.production;

import java.util.Optional;
import org.shoalmse.assess.Estimate;
import org.shoalmse.assess.internal.age.AgeData;
import org.shoalmse.assess.internal.model.DataNeeds;
import org.shoalmse.assess.internal.model.Diagnosis;
import org.shoalmse.assess.internal.model.FitOutcome;
import org.shoalmse.assess.internal.model.FittedModel;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.LifeHistory;

/** The Pella-Tomlinson model. Every fit starts afresh. */
public record SurplusProduction(ProductionSettings settings) implements FittedModel {
  @Override
  public Optional<Estimate> assess(FisheryData data) {
    LifeHistory life = data.lifeHistory();
    ProductionFit fit =
        ProductionFit.of(
            data.removals().toArray(),
            AgeData.indices(data),
            settings,
            settings.rate().orElseGet(() -> life.naturalMortality(life.maxAge())));
    return fit.converged()
        ? FitOutcome.converged(data, fit.estimate())
        : FitOutcome.failed(data, fit.failure());
  }

  @Override
  public boolean canFit(AgeData data) {
    return Numbers.max(data.catches()) > 0;
  }

  @Override
  public Diagnosis diagnose(AgeData data) {
    double rate = settings.rate().orElse(data.mortality()[data.mortality().length - 1]);
    return ProductionFit.of(data.catches(), data.indices(), settings, rate).diagnose();
  }

  @Override
  public DataNeeds needs() {
    return DataNeeds.of(DataNeeds.Kind.INDEX)
        .and(DataNeeds.Kind.NATURAL_MORTALITY, settings.rate().isEmpty());
  }

  @Override
  public boolean hasAges() {
    return false;
  }
}
