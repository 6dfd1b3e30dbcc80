package org.shoalmse.assess.internal.age;

import org.shoalmse.om.internal.dynamics.CatchEquation;

/**
 * Where each parameter stands: log R0, selectivity, then those of steepness, M and initial F that
 * are estimated, then the cohorts, then any by year: the logit of F if F is free, or else for
 * Baranov's equation the log of fitted catch over observed catch. A parameter that is not estimated
 * stands at {@link #NONE}.
 *
 * <p>A cohort's parameter is the log of its recruits over R0, not its deviation from the curve. The
 * optimum is the same, but a change in one cohort no longer passes on to all its descendants.
 *
 * @param firstCohort the year of the first estimated cohort; the data's first year is 0
 */
record Layout(
    int selectivities,
    int steepness,
    int mortality,
    int initialF,
    int head,
    int firstCohort,
    int cohorts,
    int catches) {
  static final int NONE = -1;
  static final int LOG_R0 = 0;
  static final int SELECTIVITY = 1;

  static Layout of(AgeData data, AgeSettings settings, SampleSummary samples, boolean freeF) {
    int next = SELECTIVITY + settings.selectivity().parameters();
    int steepness = settings.steepnessSd() > 0 ? next++ : NONE;
    int mortality = settings.mortalitySd() > 0 ? next++ : NONE;
    int initialF = settings.initialF().isEmpty() ? next++ : NONE;
    int first = Math.max(samples.firstYear() - data.ages(), 1 - data.ages());
    // The youngest cohorts have hardly been seen, so they stay on the curve.
    int last = data.years() - 1 - samples.poorlySelectedAges();
    return new Layout(
        settings.selectivity().parameters(),
        steepness,
        mortality,
        initialF,
        next,
        first,
        data.sigmaR() > 0 ? Math.max(0, last - first + 1) : 0,
        freeF || settings.equation() == CatchEquation.BARANOV ? data.years() : 0);
  }

  int size() {
    return head + cohorts + catches;
  }

  int cohort(int year) {
    return year >= firstCohort && year < firstCohort + cohorts ? head + year - firstCohort : NONE;
  }

  int fishing(int year) {
    return head + cohorts + year;
  }

  /** Where each of these parameters stands in the layout of a later fit of the same model. */
  int[] positionsIn(Layout later) {
    int[] positions = new int[size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] =
          i < head
              ? i
              : i < head + cohorts
                  ? later.cohort(firstCohort + i - head)
                  : later.fishing(i - head - cohorts);
    }
    return positions;
  }

  /** Adds a multiple of one year's values by age to their cohorts' places. */
  void addToCohorts(double[] byParameter, int year, double factor, double[] byAge) {
    int youngest = Math.max(0, year - (firstCohort + cohorts - 1));
    int oldest = Math.min(byAge.length - 1, year - firstCohort);
    for (int age = youngest; age <= oldest; age++) {
      byParameter[head + year - age - firstCohort] += factor * byAge[age];
    }
  }
}
