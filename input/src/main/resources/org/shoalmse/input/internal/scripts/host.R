# Serves one script to one of Shoal's threads. A request is a length and a serialized list; a reply
# is a line of JSON. Nothing here is visible to the script, or can be masked by it.
local(envir = new.env(parent = baseenv()), {
  channel <- socketConnection("127.0.0.1", as.integer(Sys.getenv("SHOAL_PORT")),
                              blocking = TRUE, open = "r+b", timeout = 30 * 86400)
  send <- function(text) writeBin(charToRaw(enc2utf8(paste0(text, "\n"))), channel)
  receive <- function() {
    size <- readBin(channel, "integer")
    if (length(size) == 0) leave("no")
    unserialize(readBin(channel, "raw", size))
  }

  quoted <- function(text) vapply(enc2utf8(text), USE.NAMES = FALSE, FUN.VALUE = "", function(one) {
    codes <- utf8ToInt(if (validUTF8(one)) one else iconv(one, "UTF-8", "UTF-8", sub = "byte"))
    codes <- if (anyNA(codes)) utf8ToInt("NA") else codes
    plain <- codes >= 32 & codes != 34 & codes != 92
    parts <- ifelse(plain, intToUtf8(codes, multiple = TRUE), sprintf("\\u%04x", codes))
    paste0('"', paste(parts, collapse = ""), '"')
  })
  json <- function(x) {
    if (is.null(x)) return("null")
    if (is.factor(x)) x <- as.character(x)
    if (is.list(x) && (length(x) == 0 || !is.null(names(x)))) {
      entries <- sprintf("%s:%s", quoted(as.character(names(x))), vapply(x, json, ""))
      return(paste0("{", paste(entries, collapse = ","), "}"))
    }
    items <- if (is.list(x)) vapply(x, json, "")
      else if (is.numeric(x))
        ifelse(is.finite(x), sprintf("%.16e", as.double(x)),
               ifelse(is.na(x), "NaN", ifelse(x > 0, "Infinity", "-Infinity")))
      else if (is.logical(x)) ifelse(is.na(x), "NaN", tolower(x))
      else if (is.character(x)) quoted(x)
      else quoted(paste("an object of class", class(x)[1]))
    if (length(items) == 1 && !is.list(x)) items else paste0("[", paste(items, collapse = ","), "]")
  }

  # c(effort = 0.5) is not a TAC, but the named number that quantile() gives is one.
  as_advice <- function(x) {
    if (is.atomic(x) && any(names(x) %in% script$advice_keys)) x <- as.list(x)
    if (is.list(x) && "fleets" %in% names(x)) x[["fleets"]] <- lapply(x[["fleets"]], as_advice)
    x
  }

  line_now <- function() {
    for (call in rev(sys.calls())) {
      place <- attr(call, "srcref")
      if (!is.null(place) && identical(attr(place, "srcfile"), file)) return(place[1])
    }
    0
  }
  leave <- quit
  end <- function(reply) {
    send(json(reply))
    leave("no", runLast = FALSE)
  }
  for (name in c("quit", "q")) {
    unlockBinding(name, baseenv())
    assign(name, envir = baseenv(), function(...) {
      end(list(error = "the script called quit()", line = line_now(), ended = TRUE))
    })
  }

  # Each instance owns the global environment, .Random.seed included, and the options and folder.
  instances <- list()
  current <- NULL
  leave_instance <- function() {
    globals <- as.list.environment(globalenv(), all.names = TRUE)
    rm(list = names(globals), envir = globalenv())
    settings <- as.list(.Options)
    if (length(loadedNamespaces()) != namespaces) {
      # A package sets its options only once, so they stay.
      namespaces <<- length(loadedNamespaces())
      usual <<- c(usual, settings[setdiff(names(settings), names(usual))])
    }
    own <- NULL
    if (!identical(settings, usual)) {
      keys <- union(names(settings), names(usual))
      keys <- keys[!vapply(keys, function(key) identical(settings[[key]], usual[[key]]), NA)]
      own <- sapply(keys, function(key) settings[[key]], simplify = FALSE)
      options(sapply(keys, function(key) usual[[key]], simplify = FALSE))
      usual <<- as.list(.Options)
    }
    state <- list(globals = globals, options = own, folder = setwd(folder))
    if (!is.null(current)) instances[[current]] <<- state
    current <<- NULL
  }
  enter <- function(instance) {
    if (identical(instance, current)) return()
    leave_instance()
    state <- instances[[instance]]
    list2env(state$globals, globalenv())
    if (length(state$options) > 0) options(state$options)
    setwd(state$folder)
    current <<- instance
  }

  code <- NULL
  load_script <- function(request) {
    leave_instance()
    if (request$first) instances <<- list()
    current <<- request$instance
    if (is.null(code)) code <<- parse(text = lines, srcfile = file, keep.source = TRUE)
    set.seed(request$seed, "default", "default", "default")
    eval(code, globalenv())
    "{}"
  }
  describe <- function(request) {
    rule <- get0(request$name, globalenv(), mode = "function", inherits = FALSE)
    if (is.null(rule)) return("{}")
    all <- as.list(formals(args(rule)))
    own <- all[-1][names(all)[-1] != "..."]
    bare <- vapply(own, function(default) identical(default, quote(expr = )), NA)
    place <- attr(rule, "srcref")
    json(list(
      line = if (identical(attr(place, "srcfile"), file)) place[1] else 0,
      takes_data = length(all) > 0,
      arguments = as.list(names(own)),
      required = as.list(if (!"missing" %in% all.names(body(rule))) names(own)[bare]),
      open = "..." %in% names(all)))
  }
  with_functions <- function(data) {
    id <- data$tac_for
    data$tac_for <- function(removals) vapply(removals, FUN.VALUE = 0, function(one) {
      send(sprintf('{"tac_for":%s,"data":%d}', json(as.double(one)), as.integer(id)))
      receive()
    })
    data$record <- function(name, value) {
      stopifnot(is.character(name), length(name) == 1, length(value) == 1, !is.character(value))
      send(sprintf('{"record":%s,"value":%s,"data":%d}', json(name), json(as.double(value)), as.integer(id)))
      refusal <- receive()
      if (nzchar(refusal)) stop(refusal)
    }
    data
  }
  advise <- function(request) {
    enter(request$instance)
    data <- with_functions(request$data)
    data$stocks <- if (length(request$stocks) > 0) lapply(request$stocks, with_functions) else list(data)
    advice <- do.call(request$name, c(list(quote(data)), request$arguments),
                      envir = list2env(list(data = data), parent = globalenv()))
    paste0('{"advice":', json(as_advice(advice)), "}")
  }

  send(Sys.getenv("SHOAL_TOKEN"))
  script <- receive()
  lines <- strsplit(script$text, "\n", fixed = TRUE)[[1]]
  file <- srcfilecopy(script$name, lines)
  folder <- getwd()
  options(warn = 1)
  usual <- as.list(.Options)
  namespaces <- length(loadedNamespaces())
  send("{}")

  serve <- function() {
    request <- receive()
    line <- 0
    send(tryCatch(
      withCallingHandlers(
        switch(request$do, load = load_script, describe = describe, advise = advise)(request),
        error = function(e) line <<- line_now(),
        interrupt = function(e) end(list(interrupted = TRUE, line = line_now()))),
      error = function(e) json(list(error = paste(conditionMessage(e), collapse = " "), line = line))))
  }
  repeat serve()
})
