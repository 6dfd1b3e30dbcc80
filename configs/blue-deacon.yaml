# yaml-language-server: $schema=../docs/experiment.schema.json
# Sixteen P* procedures for the blue and deacon rockfish complex. See docs/case-study.md.
format: 1
name: Blue and deacon rockfish
seed: 1
simulations: 50
projection_years: 50
model: blue-deacon-model.yaml

procedures:
  - name: MP_{buffer}_{interval}_{unit}
    type: pstar
    limit: {spr: 0.5}
    rule: 40-10
    grid:
      interval: [4, 10]
      unit:
        cs: {unit: pooled}
        ms: {unit: stock}
      buffer:
        1: {sigma: 0.5, pstar: 0.45}
        2: {sigma: 1, pstar: 0.45}
        3: {sigma: 2, pstar: 0.45}
        4: {sigma: 2, pstar: 0.40, sigma_growth: 0}

# This limit is an example, not a council's.
more_metrics:
  - {name: p_sb_above_25_long, at_least: 0.9}
