package org.shoalmse.mp.internal;

import java.util.List;
import org.shoalmse.om.AbundanceIndex;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.LifeHistory;
import org.shoalmse.om.Samples;
import org.shoalmse.om.Series;

/** One stock's data, with its part of the TAC that its complex had. */
record MemberData(FisheryData own, double lastTac, double expectedRemovals) implements FisheryData {
  @Override
  public String unit() {
    return own.unit();
  }

  @Override
  public int year() {
    return own.year();
  }

  @Override
  public Series landings() {
    return own.landings();
  }

  @Override
  public Series landings(String fleet) {
    return own.landings(fleet);
  }

  @Override
  public Series removals() {
    return own.removals();
  }

  @Override
  public double tacFor(double removals) {
    return own.tacFor(removals);
  }

  @Override
  public List<String> fleets() {
    return own.fleets();
  }

  @Override
  public List<AbundanceIndex> indices() {
    return own.indices();
  }

  @Override
  public List<Samples> ages() {
    return own.ages();
  }

  @Override
  public List<Samples> lengths() {
    return own.lengths();
  }

  @Override
  public LifeHistory lifeHistory() {
    return own.lifeHistory();
  }

  @Override
  public List<FisheryData> stocks() {
    return List.of(this);
  }
}
