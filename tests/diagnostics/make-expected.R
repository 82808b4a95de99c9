# Writes expected.json: R's diagnostics of the fits in diagnose.test.ts. Run it in this folder.
library(survival)
d <- read.csv("../fixtures/families/responses.csv")
d$high <- as.numeric(d$x3 > 0)
# One row far out on x1, whose responses go against the others.
d[7, c("x1", "x6", "ill", "visits", "months", "died")] <- c(9, -9, 0, 0, 30, 1)
on <- function(response) as.formula(paste(response, "~ x4 + x1 + x2 + high"))
tight <- glm.control(epsilon = 1e-14, maxit = 100)
by_glm <- function(response, family) glm(on(response), family, d, control = tight, start = coef(glm(on(response), family, d, control = tight)))

described <- function(fit, cooks = cooks.distance(fit)) {
  rows <- head(order(-cooks), sum(cooks > 1 / 5))
  list(fitted = head(unname(fitted(fit))), residuals = head(unname(resid(fit))),
       rows = I(rows), cooks = I(unname(cooks[rows])), leverage = I(unname(hatvalues(fit)[rows])))
}
linear <- lm(on("x6"), d)
logistic <- by_glm("ill", binomial)
counts <- by_glm("visits", poisson)
dispersion <- max(1, sum(resid(counts, "pearson")^2) / counts$df.residual)
cox <- coxph(on("Surv(months, died)"), d, eps = 1e-11, toler.chol = 1e-13)
unexplained <- function(name) head(unname(resid(lm(reformulate(c("x4", "x2", "high"), name), d))) + mean(d[[name]]))
by_high <- function(values, f) unname(c(tapply(values, d$high, f)))
thirds <- cut(rank(predict(cox)), c(0, 100, 200, 300))
curves <- survfit(Surv(months, died) ~ thirds, d)
changes <- resid(cox, "dfbeta")
no_terms <- d$died - resid(coxph(Surv(months, died) ~ 1, d))

jsonlite::write_json(digits = I(10), auto_unbox = TRUE, pretty = TRUE, path = "expected.json", list(
  gaussian = c(described(linear), list(
    addedX = unexplained("x1"), addedY = unexplained("x6"), slope = coef(linear)[["x1"]], plainSlope = coef(lm(x6 ~ x1, d))[["x1"]],
    means = by_high(d$x6, mean), errors = by_high(d$x6, function(y) sd(y) / sqrt(length(y))))),
  binomial = c(described(logistic), list(
    auc = concordance(logistic)$concordance,
    lower = by_high(d$ill, function(y) prop.test(sum(y), length(y), correct = FALSE)$conf.int[1]),
    atMeans = unname(predict(logistic, data.frame(x4 = mean(d$x4), x1 = mean(d$x1), x2 = mean(d$x2), high = 0:1), "response")))),
  poisson = c(described(counts, cooks.distance(counts, dispersion = dispersion)), list(ratio = exp(coef(counts)[["high"]]))),
  cox = list(
    residuals = head(unname(resid(cox, "deviance"))), ratio = exp(coef(cox)[["high"]]),
    mostInfluential = which.max(rowSums((changes %*% solve(vcov(cox))) * changes))[[1]],
    plainHazards = by_high(d$died, sum) / by_high(no_terms, sum), events = unname(c(tapply(d$died, thirds, sum))),
    survival = summary(curves, times = c(1, 3, 6, 12), extend = TRUE)$surv)))
