# yaml-language-server: $schema=../docs/model.schema.json
# Blue and deacon rockfish, as in Hordyk (2021). Life history is for demonstration only.
# F is from the California assessment of Dick et al. (2017). Lengths are in mm.
format: 1
stocks:
  - name: Blue
    max_age: 35
    natural_mortality: 0.119
    recruitment: {model: beverton-holt, r0: 10000, steepness: 0.64, sigma: 0.5}
    growth: {linf: 355, k: 0.15, t0: -3.04, cv: 0.1}
    weight: {a: 3.15e-5, b: 2.88}
    maturity: {l50: 222, l95: 245}
  - name: Deacon
    max_age: 35
    natural_mortality: 0.119
    recruitment: {model: beverton-holt, r0: 10000, steepness: 0.64, sigma: 0.5}
    growth: {linf: 413, k: 0.13, t0: -2.81, cv: 0.1}
    weight: {a: 3.15e-5, b: 2.88}
    maturity: {l50: 238, l95: 266}
recruitment_correlation: 0.5
fleets:
  - name: All
    selectivity: {l5: 185, full: 315}
    history: {f: blue-deacon-f.csv}
observation: generic
