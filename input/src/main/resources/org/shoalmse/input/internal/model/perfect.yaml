indices:
  biomass: {reported_log_sd: 0.05}
ages:
  fishery: {size: 1000, exact: true}
lengths:
  fishery: {size: 1000, exact: true}
