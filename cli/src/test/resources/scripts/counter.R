beside <- 0
count_beside <- function() beside <<- beside + 1
