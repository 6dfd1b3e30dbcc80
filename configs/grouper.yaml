# yaml-language-server: $schema=../docs/experiment.schema.json
# Catch limits, a size limit and a closure for a sex-changing grouper. The numbers are made up.
format: 1
name: Grouper (illustrative)
simulations: 50
projection_years: 30
model: grouper-model.yaml
implementation:
  closure: {compliance: 0.9}

procedures:
  - {name: Recent effort, type: constant-effort}
  - {name: Banks closed, type: constant-effort, closed_areas: [Spawning banks]}
  - {name: Size limit 70, type: constant-effort, size_limit: 70}
  - {name: Half recreational, type: constant-effort, fleets: {Recreational: {effort: 0.5}}}
  - {name: P*, type: pstar, interval: 3, limit: {spr: 0.3}, assessment: {type: shortcut, cv: 0.3, autocorrelation: 0.7}}
  - {name: Index target, type: index-target, target: 1.1, max_change: 0.15}

more_metrics:
  - {name: risk_3, at_most: 0.2}
