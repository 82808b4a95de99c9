# Kindred's default analysis in ordinary R, for the benchmark to time. It prints one group to a line.
#
#   Rscript peer.R FILE RESPONSE [exclude=a,b] [variance=K] [screen=K] [splits=20] [bootstrap=B] [solver=glmnet] [seed=1]
#
# It uses the numeric columns and the complete rows. ncvreg fits SCAD; glmnet fits the lasso.

LEVEL <- 0.05
STABLE <- 0.5

words <- commandArgs(trailingOnly = TRUE)
opt <- list(exclude = "", variance = Inf, screen = Inf, splits = 20, bootstrap = 0, solver = "ncvreg", seed = 1)
for (pair in strsplit(words[-(1:2)], "=")) opt[[pair[1]]] <- type.convert(pair[2], as.is = TRUE)

largest <- function(scores, k) sort(head(order(scores, decreasing = TRUE), k))

penalised_support <- function(x, y) {
  slopes <- switch(opt$solver,
    ncvreg = coef(ncvreg::cv.ncvreg(x, y, penalty = "SCAD", convex = FALSE, returnX = FALSE, warn = FALSE))[-1],
    glmnet = coef(glmnet::cv.glmnet(x, y), s = "lambda.min")[-1, 1]
  )
  which(slopes != 0)
}

# The columns of x that pass the screen, the penalised fit and the t-tests.
select_columns <- function(x, y) {
  columns <- if (is.finite(opt$screen)) largest(abs(cor(x, y)), opt$screen) else seq_len(ncol(x))
  columns <- columns[penalised_support(x[, columns], y)]
  if (length(columns) == 0) return(columns)
  refit <- summary(lm(y ~ x[, columns]))
  adjusted <- p.adjust(coef(refit)[-1, "Pr(>|t|)"], method = "fdr", n = ncol(x))
  columns[!refit$aliased[-1]][adjusted < LEVEL]
}

# In the functions below, `data` holds the response and then the selected predictors.
strengths <- function(data) (1 - cov2cor(solve(cov(data)))[-1, 1]) / 2

edges <- function(theta) sqrt(outer(theta^2, theta^2, `+`)) * (1 - diag(length(theta)))

# Two vertices share their one edge, so their strengths stand in.
metric <- function(theta) if (length(theta) < 3) theta else colSums(edges(theta)) / (length(theta) - 1)

metric_slopes <- function(theta) {
  q <- length(theta)
  if (q < 3) return(diag(q))
  closeness <- 1 / (edges(theta) + diag(Inf, q))
  (closeness %*% diag(theta) + diag(theta * rowSums(closeness))) / (q - 1)
}

plug_in <- function(data, theta) {
  n <- nrow(data)
  centred <- scale(data, scale = FALSE)
  precision <- n * solve(crossprod(centred))
  u <- centred %*% precision %*% diag(diag(precision)^-0.5)
  influence <- sapply(seq_along(theta), function(j) u[, 1] * u[, j + 1] + (theta[j] - 0.5) * (u[, 1]^2 + u[, j + 1]^2))
  crossprod(influence %*% t(metric_slopes(theta))) / (2 * n)^2
}

resampled <- function(data) {
  n <- nrow(data)
  draws <- lapply(seq_len(opt$bootstrap), function(draw) metric(strengths(data[sample.int(n, n, TRUE), ])))
  cov(do.call(rbind, draws))
}

group_vertices <- function(data, theta) {
  q <- length(theta)
  if (q == 1) return(1)
  m <- metric(theta)
  v <- if (opt$bootstrap > 0) resampled(data) else plug_in(data, theta)
  z <- abs(outer(m, m, `-`)) / sqrt(outer(diag(v), diag(v), `+`) - 2 * v)
  diag(z) <- 0
  alike <- z <= qnorm(2 * LEVEL / (q * (q - 1)), lower.tail = FALSE)
  group <- rep(NA, q)
  for (anchor in order(m, decreasing = TRUE)) {
    if (is.na(group[anchor])) group[is.na(group) & alike[anchor, ]] <- anchor
  }
  group
}

# `group` and `theta` have a row for each split and a column for each predictor, with NA where it was not selected.
stable_groups <- function(group, theta) {
  stable <- which(colMeans(!is.na(group)) > STABLE)
  if (length(stable) < 2) return(as.list(stable))
  apart <- sapply(stable, function(j) colMeans(group[, stable, drop = FALSE] != group[, j], na.rm = TRUE))
  tree <- hclust(as.dist(apart), method = "average")
  cluster <- cutree(tree, k = length(stable) - sum(tree$height < 1 - STABLE - 1e-9))
  strength <- tapply(colMeans(theta[, stable, drop = FALSE], na.rm = TRUE), cluster, mean)
  split(stable, cluster)[order(strength, decreasing = TRUE)]
}

frame <- Filter(is.numeric, read.csv(words[1], check.names = FALSE))
cells <- na.omit(as.matrix(frame[setdiff(names(frame), unlist(strsplit(opt$exclude, ",")))]))
y <- cells[, words[2]]
x <- cells[, colnames(cells) != words[2]]
if (is.finite(opt$variance)) x <- x[, largest(apply(x, 2, var), opt$variance)]
x <- scale(x)

set.seed(opt$seed)
group <- theta <- matrix(NA, opt$splits, ncol(x))
for (s in seq_len(opt$splits)) {
  first <- sample.int(length(y), floor(length(y) / 2))
  columns <- select_columns(x[first, ], y[first])
  if (length(columns) == 0) next
  second <- cbind(y[-first], x[-first, columns])
  theta[s, columns] <- strengths(second)
  group[s, columns] <- group_vertices(second, theta[s, columns])
}
for (members in stable_groups(group, theta)) writeLines(paste(colnames(x)[members], collapse = "\t"))
