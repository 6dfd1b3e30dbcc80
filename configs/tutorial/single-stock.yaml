# ./shoal run configs/tutorial/single-stock.yaml --plugin configs/tutorial/IndexTarget.java
format: 1
name: A first procedure
simulations: 50
projection_years: 30
model: ../blue-deacon-model.yaml
stocks: {Deacon: null}
recruitment_correlation: null

procedures:
  - name: Target {target}
    type: IndexTarget
    gain: 0.2
    max_change: 0.15
    grid: {target: [0.4, 0.6]}
  - {name: P*, type: pstar, interval: 4}
