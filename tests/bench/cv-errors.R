# Prints ncvreg's SCAD cross-validation curve for each file, one to a line.
# A file's columns are the fold, the response and then the predictors.
for (file in commandArgs(trailingOnly = TRUE)) {
  half <- as.matrix(read.csv(file, header = FALSE))
  fit <- ncvreg::cv.ncvreg(half[, -(1:2)], half[, 2], fold = half[, 1], penalty = "SCAD", convex = FALSE, warn = FALSE)
  writeLines(paste(fit$cve, collapse = " "))
}
