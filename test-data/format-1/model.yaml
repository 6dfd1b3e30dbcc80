format: 1
stocks:
  - name: Sole
    max_age: 6
    natural_mortality: [0.3, 0.4]
    growth: {linf: 48, k: 0.4, t0: -0.5}
    weight: {a: 1.1e-5, b: 3}
    maturity: {l50: 30, l95: 36}
    recruitment: {r0: 30000, steepness: 0.8, sigma: 0.4}
fleets:
  - name: Trawl
    selectivity: {l50: 28, l95: 36}
    history:
      f: {interpolate: {2016: 0.05, 2025: 0.4}}
