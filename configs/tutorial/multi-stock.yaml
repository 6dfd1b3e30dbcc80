# ./shoal run configs/tutorial/multi-stock.yaml --plugin configs/tutorial
format: 1
name: A procedure for two stocks
simulations: 50
projection_years: 30
model: ../blue-deacon-model.yaml

procedures:
  - {name: Weakest, type: ProtectTheWeakest, threshold: 0.8}
  - {name: Pooled target, type: IndexTarget, unit: pooled, target: 0.6, gain: 0.2}
  - {name: P*, type: pstar, interval: 4}

more_metrics:
  - {name: worst_drop, type: WorstDrop, label: Worst fall in landings, better: lower}
