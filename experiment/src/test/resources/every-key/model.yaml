# Every key of a model. EveryKeyTest changes each value in turn.
format: 1
name: Every key
seed: 3
simulations: 1
projection_years: 3
outputs: [data, f-at-age]
first_year: 2001
last_year: 2008
seasons: [1, 2]
areas: [{name: N, size: 2}, {name: S}, {name: W}]
catch_equation: baranov
max_f: 0.8
recruitment_correlation: 0.4
mixed_fishery: discard
stocks:
  - name: A
    max_age: 6
    natural_mortality:
      base: {distribution: normal, mean: 0.3, sd: 0.03, min: 0.25, max: 0.35}
      blocks: {2004: 0.35}
      trend: {rate: 0.01, from: 2002, to: 2006}
      noise: {cv: 0.1, autocorrelation: 0.5}
    growth: {linf: 50, k: [0.35, 0.45], t0: -0.5, cv: 0.12}
    weight: {a: 1.0e-5, b: 3}
    maturity: {l50: 28, l95: 35}
    fecundity: {a: 1.0e-6, b: 3.5}
    groups:
      - {name: F, sex: female, share: 2}
      - {name: M, sex: male, natural_mortality: {lorenzen: 0.4, reference_age: 3}, maturity: {a50: 2, a95: 3}}
    spawners: female
    sex_change: [{from: F, to: M, share: {by_age: [0.05, 0.1, 0.2], scale: 0.9}}]
    movement: [{from: N, to: S, share: 0.2, season: 1}]
    recruitment:
      model: ricker
      r0: 1000
      steepness: {distribution: triangular, min: 0.6, mode: 0.7, max: 0.8}
      sigma: {distribution: lognormal, mean: 0.4, cv: 0.1}
      autocorrelation: {draws: draws.csv, column: rho}
      deviations: deviations.csv
      spawning_time: 0.1
      settlement_time: 0.4
      area_shares: {N: 2, S: 1, W: 1}
    depletion: 0.7
    depletion_of: dynamic-sb0
  - name: B
    max_age: 5
    natural_mortality: {table: {2001: 0.4, 2002: 0.45}, base: 0.42}
    growth: {linf: 40, k: 0.5}
    weight: {a: 1.0e-5, b: 3}
    maturity: {l50: 22, l95: 28}
    recruitment: {r0: 2000, steepness: 0.7, sigma: 0.3}
fleets:
  - name: Trawl
    selectivity: {l5: 15, full: 30, at_linf: 0.8}
    retention: {l50: 20, l95: 25}
    discard_mortality: {by_length: {10: 0.8, 40: 0.4}}
    size_limit: {min: 22, max: 48}
    catchability: 0.9
    catch_multiplier: 0.8
    areas: [N, S]
    targeting: 1.5
    closures: [{areas: [N], from: 2003, to: 2005}]
    season_shares: [1, 3]
    history: {effort: {interpolate: {2001: 1, 2008: 2}}, initial_f: 0.02}
    stocks: {B: {history: {f: 0.1}}}
  - name: Line
    units: numbers
    selectivity: {a5: 1, full: 3, at_max_age: 0.7}
    retention: 0.9
    history: {f: 0.03}
    stocks: {B: {history: {catch: 30, basis: dead}}}
  - {name: Shrimp, bycatch: true, selectivity: {a50: 1, a95: 2}, history: {f: 0.01}}
allocation: {basis: landings, shares: {Trawl: 3, Line: 1}, by_stock: {B: {Trawl: 1, Line: 2}}}
reference_points: {spr: 0.6, depletion: 0.5, yield: dead, recent_years: 2, relative_f: {Trawl: 2, Line: 1}}
f_std: {kind: mean-f, first_age: 2, last_age: 4, over: spr}
implementation:
  tac: {bias: 1.1, cv: 0.1}
  effort: {bias: 0.9}
  size_limit: {bias: 0.95}
  closure: {compliance: 0.6, cv: 0.1}
observation:
  preset: perfect
  lag: 1
  catch: {cv: 0.1, bias: 0.9, bias_cv: 0.1}
  indices:
    Survey:
      {units: numbers, selectivity: {a50: 1, a95: 2}, timing: 0.5, areas: [N], catchability: {base: 1, blocks: {2005: 2}},
       beta: 0.8, cv: 0.2, autocorrelation: 0.3, reported_log_sd: 0.25, from: 2002, to: 2009, every: 2, lag: 1}
    Own: {model: {type: SelectedBiomass}, assessed_as: selected}
  ages: {fishery: {exact: null, size: 200, effective_size: 100}, Survey: {size: 50, exact: true}}
  lengths: {Trawl: {size: 100}}
  length_class_width: 5
  ageing_error: {cv: 0.2, bias: 1.05}
  life_history: {natural_mortality_cv: 0.1, k_cv: 0.1, linf_cv: 0.05, t0_sd: 0.1, maturity_cv: 0.05, sigma_cv: 0.1, steepness_cv: 0.1, maturity_ogive: openmse}
procedures:
  - {name: Assessed, type: pstar, rule: none}
  - {name: Rules, type: constant-effort, effort: 0.8, size_limit: 26, closed_areas: [S], fleets: {Line: {tac: {B: 20}}}}
  - {name: Too much, type: constant-catch, tac: {A: 1.0e6, B: 5}}
