# Moves the TAC towards whatever holds the index at a target.
index_target <- function(data, target, gain) {
  ratio <- mean(tail(na.omit(data$index), 3)) / target
  data$last_tac * ratio^gain
}
