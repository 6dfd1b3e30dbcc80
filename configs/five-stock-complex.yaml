# yaml-language-server: $schema=../docs/experiment.schema.json
# Five stocks that one trawl fleet and one line fleet catch together. The numbers are made up.
# Thorny is small, slow and depleted, so its TAC runs out first and chokes the fishery.
# Lengths are in cm, weights in kg, recruits in thousands, and so catches in tonnes.
format: 1
name: Five stocks with a choke (illustrative)
simulations: 50
projection_years: 30

stocks:
  - name: Sole
    max_age: 25
    natural_mortality: 0.18
    recruitment: {r0: 30000, steepness: 0.8, sigma: 0.4}
    growth: {linf: 48, k: 0.2, t0: -0.5}
    weight: &weight {a: 1.1e-5, b: 3}
    maturity: {l50: 30, l95: 36}
    depletion: [0.45, 0.55]
  - name: Whiting
    max_age: 12
    natural_mortality: 0.35
    recruitment: {model: ricker, r0: 90000, steepness: 0.7, sigma: 0.5, autocorrelation: 0.3}
    growth: {linf: 52, k: 0.35, t0: -0.3}
    weight: *weight
    maturity: {a50: 2.5, a95: 4}
    depletion: [0.45, 0.55]
    depletion_of: dynamic-sb0
  - name: Ling
    max_age: 20
    natural_mortality: [0.18, 0.24]
    recruitment: {r0: 2500, steepness: 0.75, sigma: 0.45}
    growth: {linf: 100, k: 0.17, t0: -0.8}
    weight: *weight
    maturity: {l50: 56, l95: 68}
    depletion: [0.35, 0.45]
  - name: Perch
    max_age: 40
    natural_mortality: 0.09
    recruitment: {r0: 9000, steepness: 0.65, sigma: 0.5}
    growth: {linf: 44, k: 0.15, t0: -1}
    weight: *weight
    maturity: {l50: 31, l95: 37}
    depletion: [0.35, 0.45]
  - name: Thorny
    max_age: 60
    natural_mortality: 0.05
    recruitment: {r0: 400, steepness: 0.6, sigma: 0.4}
    growth: {linf: 65, k: 0.07, t0: -2}
    weight: *weight
    maturity: {l50: 42, l95: 52}
    depletion: [0.18, 0.24]
recruitment_correlation: 0.3

fleets:
  - name: Trawl
    selectivity: {l50: 32, l95: 40}
    discard_mortality: 0.9
    history:
      effort: {interpolate: {1970: 0.1, 1990: 1, 2005: 0.9, 2025: 0.7}}
  - name: Line
    selectivity: {l5: 30, full: 42}
    discard_mortality: 0.4
    history:
      effort: {interpolate: {1970: 0.05, 2025: 0.2}}
    stocks:
      Sole: {catchability: 0}
      Whiting: {catchability: 0}

scenarios:
  - {name: Choke, change: {mixed_fishery: choke}}
  - {name: Exact, role: robustness}
  - {name: Discard, role: robustness, change: {mixed_fishery: discard}}

procedures:
  - {name: By stock, type: pstar, interval: 5}
  - {name: Pooled, type: pstar, interval: 5, unit: pooled}
  - {name: Weakest stock, type: pstar, interval: 5, unit: pooled, combine: weakest}
  - {name: Two groups, type: pstar, interval: 5, unit: {Shelf: [Sole, Whiting, Ling], Slope: [Perch, Thorny]}}
  - {name: Recent effort, type: constant-effort}
