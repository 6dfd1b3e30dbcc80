# The keys of tabulated stocks, as an import writes them, and of sectors.
format: 1
simulations: 1
projection_years: 4
first_year: 2001
last_year: 2006
areas: [{name: North}, {name: South}]
stocks:
  - &tabulated
    name: A
    max_age: 3
    seasons: [0.4, 0.6]
    catch_equation: baranov
    recruitment: {model: shepherd, shape: 1.2, r0: 1000, steepness: 0.7, regime: 0.8, sigma: 0.3, spawning_time: 0.5}
    tables: &tables
      biology: tables/biology.csv
      settlement: tables/settlement.csv
      first_numbers: tables/first-numbers.csv
      last_recruits: 900
      length_classes: tables/length-classes.csv
      movement: tables/movement.csv
      sex_change: tables/sex-change.csv
      predation: tables/predation.csv
      mortality_factor: 1.1
      spawning_output: weight
  - <<: *tabulated
    name: B
    recruitment: {r0: 1000, steepness: 0.7, sigma: 0.3}
    tables: {<<: *tables, spawns: each-season, season_multipliers: tables/season-multipliers.csv}
fleets:
  - name: Trawl
    tables: {at_age: tables/at-age.csv, at_length: tables/at-length.csv}
    history: {f: 0.1}
  - {name: Line, selectivity: {by_age: [0.1, 0.2, 0.7, 1]}, history: {f: 0.05}}
  - {name: Net, selectivity: {by_age: [0.5, 1, 0.6, 0.3]}, history: {f: 0.05}}
allocation:
  units: weight
  sectors: {Large: [Trawl], Small: [Line, Net]}
  shares: {Large: 0.7, Small: 0.3}
  from: 2008
observation:
  indices:
    biomass: null
    Survey: {stocks: [A], cv: 0.2, years: [2002, 2005], tables: {at_age: tables/at-age.csv}}
procedures:
  - {name: P, type: constant-catch, tac: 80, unit: pooled}
  - {name: Q, type: index-slope, unit: pooled}
