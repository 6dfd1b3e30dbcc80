# ./shoal run configs/tutorial/in-r.yaml --plugin configs/tutorial/index_target.R
# For the same in Python, give --plugin configs/tutorial/index_target.py instead.
format: 1
name: A procedure in R
simulations: 50
projection_years: 30
model: ../blue-deacon-model.yaml
stocks: {Deacon: null}
recruitment_correlation: null

procedures:
  - name: Target {target}
    type: index_target
    gain: 0.2
    max_change: 0.15
    grid: {target: [0.4, 0.6]}
  - {name: P*, type: pstar, interval: 4}
