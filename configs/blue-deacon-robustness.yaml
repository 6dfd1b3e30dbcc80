# yaml-language-server: $schema=../docs/experiment.schema.json
# Four of the case study's procedures under other states of nature. The weights are made up.
format: 1
name: Blue and deacon rockfish, robustness (illustrative)
simulations: 50
projection_years: 50
model: blue-deacon-model.yaml

scenarios:
  - name: "{mortality} M, {steepness} h"
    grid:
      mortality:
        Low: {weight: 1, change: {stocks: {"*": {natural_mortality: 0.1}}}}
        Base: {weight: 2}
      steepness:
        low: {weight: 1, change: {stocks: {"*": {recruitment: {steepness: 0.5}}}}}
        base: {weight: 2}
  - name: Poor regime
    role: robustness
    change:
      stocks:
        "*": {recruitment: {r0: {base: 10000, blocks: {2030: 6000}}}}
  - name: Creeping index
    role: robustness
    change:
      observation:
        indices: {biomass: {catchability: {base: 1, trend: {rate: 0.015, from: 2016}}}}

procedures:
  - name: Category {category}, {unit}
    type: pstar
    interval: 4
    grid: {unit: [pooled, stock], category: [1, 3]}

more_metrics:
  - {name: p_sb_above_25_long, at_least: 0.8}
