# A stock that is fished to below its breakpoint.
format: 1
simulations: 1
projection_years: 2
stocks:
  - name: A
    max_age: 8
    natural_mortality: 0.3
    growth: {linf: 50, k: 0.4}
    weight: {a: 1.0e-5, b: 3}
    maturity: {a50: 2, a95: 3}
    recruitment: {model: hockey-stick, r0: 1000, breakpoint_sb: 600, min_recruitment: 0.1, sigma: 0.3}
fleets:
  - name: Trawl
    selectivity: {a50: 1.5, a95: 2.5}
    history: {f: {interpolate: {2001: 0.5, 2010: 0.7}}}
observation: {catch: {cv: 0.1}}
outputs: [data]
procedures: [{name: P, type: constant-catch, tac: 40}]
