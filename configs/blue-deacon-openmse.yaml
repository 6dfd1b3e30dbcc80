# yaml-language-server: $schema=../docs/experiment.schema.json
# The case study as its published code runs in openMSE, to compare the two programs.
# docs/case-study.md lists the differences from blue-deacon.yaml.
format: 1
name: Blue and deacon rockfish, as in openMSE
seed: 1
simulations: 50
projection_years: 50
model: blue-deacon-model.yaml
observation: {life_history: {maturity_ogive: openmse}}

procedures:
  - name: MP_{buffer}_{interval}_{unit}
    type: pstar
    limit: {spr: 0.5, solve: openmse-grid}
    status_between: vulnerable-biomass
    catch_between: ofl
    rule: 40-10
    grid:
      interval: [4, 10]
      unit:
        cs: {unit: pooled, pooled_data: stock-average, tac_split: frozen-shares}
        ms: {unit: stock}
      buffer:
        1: {sigma: 0.5, pstar: 0.45}
        2: {sigma: 1, pstar: 0.45}
        3: {sigma: 2, pstar: 0.45}
        4: {sigma: 2, pstar: 0.40, sigma_growth: 0}
