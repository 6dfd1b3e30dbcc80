# shoal run experiment.yaml --plugin target/own-procedure.jar
format: 1
name: A procedure of our own
simulations: 20
projection_years: 20
first_year: 2001
last_year: 2025
stocks:
  - name: Bream
    max_age: 15
    natural_mortality: 0.25
    recruitment: {r0: 100000, steepness: 0.75, sigma: 0.4}
    growth: {linf: 45, k: 0.25, t0: -0.5}
    weight: {a: 1.5e-5, b: 3}
    maturity: {l50: 24, l95: 30}
fleets:
  - {name: Nets, selectivity: {l50: 24, l95: 30}, history: {f: 0.15}}
procedures:
  - {name: Two-year ratio, type: index-ratio, years: 2}
  - {name: Recent effort, type: constant-effort}
figures: [{type: mean}, {type: trade-off}]
