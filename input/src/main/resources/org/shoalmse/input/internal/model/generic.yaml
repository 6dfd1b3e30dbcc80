catch: {cv: [0.1, 0.3], bias_cv: 0.1}
indices:
  biomass:
    beta: {distribution: log-uniform, min: 0.5, max: 2}
    cv: [0.1, 0.4]
    reported_log_sd: 0.2
ages:
  fishery: {size: [100, 200], effective_size: [25, 50]}
lengths:
  fishery: {size: [100, 200], effective_size: [25, 50]}
life_history:
  natural_mortality_cv: 0.2
  k_cv: 0.1
  linf_cv: 0.05
  t0_sd: 0.1
  maturity_cv: 0.1
  sigma_cv: 0.1
  steepness_cv: 0.2
