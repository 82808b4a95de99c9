# susieR at its defaults, for the benchmark to time beside a pooled run. It prints one credible set to a line.
#
#   Rscript susie.R FILE RESPONSE

words <- commandArgs(trailingOnly = TRUE)
cells <- na.omit(as.matrix(Filter(is.numeric, read.csv(words[1], check.names = FALSE))))
x <- cells[, colnames(cells) != words[2]]
fit <- susieR::susie(x, cells[, words[2]])
for (members in fit$sets$cs) writeLines(paste(colnames(x)[members], collapse = "\t"))
