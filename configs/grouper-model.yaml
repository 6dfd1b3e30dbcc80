# yaml-language-server: $schema=../docs/model.schema.json
# A grouper that changes from female to male and moves offshore with age. The numbers are made up.
# Lengths are in cm, weights in kg, recruits in thousands, and so catches in tonnes.
format: 1
first_year: 1980
last_year: 2025
seasons: 2
areas:
  - {name: Inshore}
  - {name: Offshore}
  - {name: Spawning banks, size: 0.4}

stocks:
  - name: Grouper
    max_age: 25
    natural_mortality: {lorenzen: 0.15, reference_age: 8}
    growth: {linf: 120, k: 0.13, t0: -0.7}
    weight: {a: 1.2e-5, b: 3.02}
    maturity: {a50: 4, a95: 6}
    groups:
      - {name: Females, sex: female, share: 1}
      - {name: Males, sex: male, share: 0}
    spawners: both
    sex_change:
      - {from: Females, to: Males, share: {a50: 10, a95: 15, scale: 0.35}}
    recruitment:
      r0: 2900
      steepness: 0.85
      sigma: 0.45
      autocorrelation: 0.3
      spawning_time: 0.2
      settlement_time: 0.5
      area_shares: {Inshore: 1}
    movement:
      - {from: Inshore, to: Offshore, share: {a50: 3, a95: 6, scale: 0.5}}
      - {from: Offshore, to: Spawning banks, share: {a50: 6, a95: 9, scale: 0.3}}
      - {from: Spawning banks, to: Offshore, share: 0.1}

fleets:
  - name: Commercial
    areas: [Offshore, Spawning banks]
    selectivity: {l50: 62, l95: 80}
    size_limit: {min: {base: 0, blocks: {1999: 61}}}
    discard_mortality: 0.3
    closures:
      - {areas: [Spawning banks], from: 2005, to: 2014}
    history:
      catch: {interpolate: {1980: 300, 2000: 800, 2025: 450}}
  - name: Recreational
    units: numbers
    areas: [Inshore, Offshore]
    season_shares: [0.3, 0.7]
    selectivity: {l5: 25, full: 55, at_linf: 0.3}
    retention: {l50: 54, l95: 60, scale: 0.95}
    discard_mortality: 0.12
    catch_multiplier: 0.9
    history:
      catch: {interpolate: {1980: 90, 2005: 190, 2025: 150}}
    implementation:
      tac: {bias: 1.1, cv: 0.2}
  - name: Shrimp trawl
    bycatch: true
    areas: [Inshore]
    selectivity: {by_age: [1, 0.5, 0]}
    history: {f: 0.04}

allocation:
  basis: landings
  shares: {Commercial: 39, Recreational: 61}
reference_points: {spr: 0.3}
f_std: {kind: exploitation-numbers, first_age: 1}

observation:
  preset: generic
  lag: 1
  ageing_error: {cv: 0.08}
  indices:
    biomass: null
    Video: {units: numbers, selectivity: {l50: 45, l95: 65}, timing: 0.4, from: 1995, cv: 0.25, autocorrelation: 0.3}
