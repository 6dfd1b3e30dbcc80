# ./shoal run configs/tutorial/own-curve-and-index.yaml \
#     --plugin configs/tutorial/Depensatory.java --plugin configs/tutorial/EggSurvey.java
format: 1
name: Depensation and an egg survey
simulations: 50
projection_years: 30
model: ../blue-deacon-model.yaml
stocks:
  Deacon: null
  Blue:
    recruitment: {model: {type: Depensatory, half: 0.15}, steepness: null}
recruitment_correlation: null
observation:
  indices:
    Eggs: {model: {type: EggSurvey, power: 1.2}, cv: 0.3, from: 2000, every: 2}

procedures:
  - {name: P*, type: pstar, interval: 4}
  - {name: Recent effort, type: constant-effort}
