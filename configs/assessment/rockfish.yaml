# yaml-language-server: $schema=../../docs/assessment.schema.json
# ./shoal assess configs/assessment/rockfish.yaml
# These data were simulated by openMSE from the case study; they are of no real stock.
format: 1
settings:
  catch_equation: pope
  selectivity: logistic
  limit: {spr: 0.5}
  buffer: council
  category: 2
input:
  catch: {file: series.csv, column: catch}
  index: {file: series.csv, column: index}
  index_log_sd: 0.2
  age_counts: ages.csv
  natural_mortality: 0.13882
  steepness: 0.58405
  sigma_r: 0.55869
  growth: {linf: 334.834, k: 0.152164, t0: -2.95226}
  weight: {a: 3.15e-5, b: 2.88}
  maturity: {l50: 221.118, l95: 244.027}
