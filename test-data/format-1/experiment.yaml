format: 1
simulations: 2
projection_years: 3
model: model.yaml
procedures:
  - {name: P*, type: pstar, interval: 2}
  - {name: Average, type: average-catch}
metrics: [p_sb_above_25_long, yield_long]
figures: none
