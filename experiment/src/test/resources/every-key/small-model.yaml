format: 1
stocks:
  - &stock
    name: A
    max_age: 8
    natural_mortality: 0.3
    growth: {linf: 50, k: 0.4, t0: -0.5}
    weight: {a: 1.0e-5, b: 3}
    maturity: {l50: 28, l95: 35}
    recruitment: {r0: 1000, steepness: 0.7, sigma: 0.3}
  - {<<: *stock, name: B, natural_mortality: 0.25}
fleets:
  - name: Trawl
    selectivity: {l50: 25, l95: 32}
    history: {f: {interpolate: {1991: 0.02, 2002: 0.4, 2010: 0.2}}}
observation: {preset: generic, indices: {biomass: {beta: 1}}, life_history: null}
