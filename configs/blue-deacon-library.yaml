# yaml-language-server: $schema=../docs/experiment.schema.json
# The built-in procedures on the case study's stocks, and a search for the largest safe P*.
format: 1
name: Blue and deacon rockfish, the built-in procedures
simulations: 50
projection_years: 50
model: blue-deacon-model.yaml

procedures:
  - {name: P*, type: pstar, interval: 4, category: 2}
  - {name: Council, type: pstar, interval: 4, category: 2, buffer: council}
  - {name: Production, type: pstar, interval: 4, assessment: surplus-production, buffer: 0.75, max_change: 0.2}
  - {name: Shortcut, type: pstar, interval: 4, assessment: {type: shortcut, cv: 0.4, autocorrelation: 0.9}}
  - {name: Constant F, type: constant-f, f: 0.08, interval: 4}
  - {name: Indicator, type: pstar, interval: 4, unit: pooled, combine: indicator, indicator: Blue}
  - {name: Constant catch, type: constant-catch, tac: {Blue: 600000, Deacon: 700000}}
  - {name: Average catch, type: average-catch, years: 20}
  - {name: DCAC, type: dcac, decline: 0.6, fmsy_m: 0.8}
  - {name: Index slope, type: index-slope}
  - {name: Index target, type: index-target}
  - {name: Length target, type: length-target}
  - {name: rfb, type: rfb}
  - {name: No fishing, type: no-fishing}
  - {name: Perfect FMSY, type: perfect-fmsy}

tune: {procedure: P*, setting: pstar, from: 0.05, to: 0.5, metric: risk_1, at_most: 0.05}
