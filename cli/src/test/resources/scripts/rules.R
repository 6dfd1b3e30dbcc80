everything <- function(data, scale, weights) {
  n <- length(data$years)
  life <- data$life_history
  index <- data$indices[[1]]
  total <- data$year - data$years[n] + nchar(data$unit) + length(data$stocks) +
    data$index[n] + index$values[n - 2] + index$log_sd[n] + index$timing +
    index$availability[4] + nchar(index$name) + life$max_age + life$natural_mortality[2] +
    life$weight[3] + life$maturity[4] + life$spawning_output[5] + life$catch_weight[6] +
    life$spawning_time + life$settlement_time + life$geometric_mean_mortality +
    life$steepness + life$sigma_r + with(life$growth, linf + k + t0 + cv) +
    data$landings[n] / data$expected_removals +
    data$fleet_landings[[data$fleets[1]]][n - 1] / data$removals[n - 2] +
    data$stocks[[1]]$landings[n] / (1 + data$last_tac)
  for (samples in list(data$ages[[1]], data$lengths[[1]])) {
    counts <- samples$counts[n - 1, ]
    total <- total + sum((seq_along(counts) - 1) * counts) / 1000 +
      samples$class_width + nchar(samples$source) + samples$from_landings
  }
  data$record("sum", total)
  list(tac = data$tac_for(data$removals[n] * scale * (1 + 0.2 * sin(total))),
       effort = weights[1], size_limit = 30, closed_areas = "In",
       fleets = list(Line = c(effort = weights[2])))
}

source("counter.R")
calls <- 0
drawn_on_loading <- runif(1)
count <- local({ n <- 0; function() n <<- n + 1 })
stateful <- function(data) {
  calls <<- calls + 1
  undeclared <<- get0("undeclared", ifnotfound = 0) + 1
  options(counted = getOption("counted", 0) + 1)
  stopifnot(c(calls, undeclared, count(), count_beside(), getOption("counted")) == data$year - 2010)
  list(tac = 20 + drawn_on_loading + runif(1) + abs(rnorm(1)))
}

faulty <- function(data, fault, ...) {
  if (data$year == 2012 && data$unit == "B" && data$index[1] < list(...)$below) {
    if (fault == "error") log(-1:1, "e")
    if (fault == "hang") repeat try(Sys.sleep(0.01))
    if (fault == "quit") try(quit())
    if (fault == "crash") tools::pskill(Sys.getpid(), tools::SIGKILL)
    if (fault == "nothing") return(NULL)
    if (fault == "negative") return(-1)
    if (fault == "misspelt") return(list(tacc = 1))
    if (fault == "chatter") { print("{}"); system("echo {}"); readLines("stdin"); readline() }
  }
  20
}
