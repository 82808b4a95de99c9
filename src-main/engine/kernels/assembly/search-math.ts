// Math.exp and Math.log read tables from memory, which an arena overwrites. These are good to about 1e-14.

export function exp(x: f64): f64 {
  if (x < -700) return 0;
  if (x > 700) return Infinity;
  const twos = nearest(x * Math.LOG2E);
  const rest = x - twos * Math.LN2;
  let sum: f64 = 1;
  for (let term = 12; term > 0; term--) sum = 1 + sum * (rest / term);
  return sum * reinterpret<f64>(((twos as i64) + 1023) << 52);
}

/** Of a positive number. */
export function log(x: f64): f64 {
  const twos = (reinterpret<i64>(x * Math.SQRT2) >> 52) - 1023;
  const nearOne = reinterpret<f64>(reinterpret<i64>(x) - (twos << 52));
  const ratio = (nearOne - 1) / (nearOne + 1);
  let sum: f64 = 0;
  for (let odd = 19; odd > 0; odd -= 2) sum = 2.0 / odd + sum * (ratio * ratio);
  return sum * ratio + (twos as f64) * Math.LN2;
}
