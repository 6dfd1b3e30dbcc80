# Advice for the invented snapper: a P* buffer, a rebuilding plan and a decision table,
# under the present allocation and one that favours anglers.
format: 1
model: snapper-model.yaml
forecast:
  allocations: [[51, 49], [40, 60]]
  abc: {pstar: 0.4, sigma: 0.5}
  rebuild: {year: 2040, chance: 0.7, simulations: 200}
  global_msy: true
  states:
    - name: low
      change: {stocks: {Reef snapper: {recruitment: {r0: 5200}}}}
    - name: high
      change: {stocks: {Reef snapper: {recruitment: {r0: 6900}}}}
