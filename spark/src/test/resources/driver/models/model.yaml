format: 1
stocks:
  - name: A
    max_age: 8
    natural_mortality: 0.3
    growth: {linf: 50, k: 0.4, t0: -0.5}
    weight: {a: 1.0e-5, b: 3}
    maturity: {by_age: 'DRIVER/tables/maturity.dat'}
    recruitment: {r0: 1000, steepness: 0.7, sigma: 0.3}
fleets:
  - {name: Trawl, selectivity: {l50: 25, l95: 32}, history: {f: ../tables/f.csv}}
