format: 1
name: Côte
simulations: 2
projection_years: 8
model: ../models/model.yaml
scenarios: [{name: One}, {name: Two, change: {observation: {lag: 1}}}]
procedures:
  - {name: P, type: pstar, interval: 4}
  - {name: From source, type: Gated}
  - {name: From classes, type: from-classes}
  - {name: From a jar, type: jarred.FromJar}
  - {name: Not asked for, type: no-fishing}
figures: [{type: mean}]
