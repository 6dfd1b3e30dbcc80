# Every key of a procedure and a scenario. EveryKeyTest changes each value in turn.
format: 1
simulations: 1
projection_years: 4
model: small-model.yaml
scenarios:
  - {name: One, weight: 2}
  - {name: Two, role: robustness, change: {observation: {lag: 1}}}
procedures:
  - name: Full
    type: pstar
    interval: 2
    assessment:
      {type: catch-at-age, catch_equation: baranov, catch_log_sd: 0.05, selectivity: dome, stock_recruit: ricker, estimate_steepness: true,
       steepness_prior_sd: 0.1, estimate_natural_mortality: true, natural_mortality_prior_log_sd: 0.1, initial_f: 0.02, samples: both, sample_cap: 40}
    limit: {f: 0.2}
    sigma: 0.6
    pstar: 0.4
    sigma_growth: 0.1
    rule: {type: ramp, lower: 0.1, upper: 0.9, scales: f}
  - name: As openMSE
    type: pstar
    interval: 4
    unit: pooled
    pooled_data: stock-average
    tac_split: frozen-shares
    limit: {spr: 0.4, solve: openmse-grid}
    buffer: council
    category: 2
    rule: {type: ramp, lower: 0.1, upper: 0.9}
    status_between: vulnerable-biomass
    catch_between: ofl
  - name: Production
    type: pstar
    assessment: {type: surplus-production, shape: 1.5, initial_depletion: 0.9, msy_rate_prior: 0.2, msy_rate_prior_log_sd: 0.3}
  - {name: Shortcut, type: constant-f, f: 0.1, assessment: {type: shortcut, bias: 1.1, cv: 0.2, autocorrelation: 0.5}}
  - {name: Indicator, type: average-catch, years: 5, fraction: 0.9, unit: pooled, combine: indicator, indicator: A}
  - {name: DCAC, type: dcac, decline: 0.5, bmsy_b0: 0.35, fmsy_m: 0.8}
  - {name: Slope, type: index-slope, index: biomass, years: 4, gain: 0.5}
  - {name: Target, type: index-target, target: 1.2, lower: 0.5}
  - {name: Rfb, type: rfb, multiplier: 0.93, first_capture: 24, interval: 1}
  - {name: Perfect, type: perfect-fmsy, fraction: 0.8}
  - {name: Up, type: constant-catch, tac: {A: 1.0e6, B: 0}, max_increase: 0.1, max_decrease: 0.2}
  - {name: Bound, type: average-catch, floor: {A: 500}, cap: {B: 1}}
  - {name: Slow, type: no-fishing}
  - {name: "Change {max_change}", type: constant-catch, tac: {A: 0, B: 0}, grid: {max_change: [0.1]}}
  - {name: Either way, type: constant-catch, tac: {A: 0, B: 0}, max_change: 0.3}
  - {name: Part of MSY, type: pstar, assessment: shortcut, interval: 4, limit: {msy: true, fraction: 0.8}, sigma: 1, max_sigma: 1.1, catch_in_lag: last-reported}
