export interface FunctionHelp {
  name: string;
  /** Such as "round(x, digits)". */
  usage: string;
  help: string;
  /** The fewest and the most arguments. */
  takes: [number, number];
  aliases: string[];
}

const define = (usage: string, help: string, takes: [number, number] = [1, 1], ...aliases: string[]): FunctionHelp => ({
  name: usage.slice(0, usage.indexOf('(')),
  usage,
  help,
  takes,
  aliases,
});

export const FUNCTIONS: readonly FunctionHelp[] = [
  define('log(x)', 'The natural logarithm. A second argument gives another base.', [1, 2], 'ln'),
  define('log2(x)', 'The logarithm to base 2.'),
  define('log10(x)', 'The logarithm to base 10.'),
  define('log1p(x)', 'The logarithm of 1 + x, for a column that has zeros.'),
  define('exp(x)', 'e to the power of x.'),
  define('sqrt(x)', 'The square root.'),
  define('abs(x)', 'The absolute value.'),
  define('sign(x)', '−1, 0 or 1, by the sign of x.'),
  define('round(x, digits)', 'x rounded, by default to a whole number. A half goes to the even digit.', [1, 2]),
  define('floor(x)', 'x rounded down.'),
  define('ceil(x)', 'x rounded up.', [1, 1], 'ceiling'),
  define('sin(x)', 'The sine of an angle in radians.'),
  define('cos(x)', 'The cosine of an angle in radians.'),
  define('min(x, y, …)', 'The smallest of these values in each row.', [2, Infinity], 'pmin'),
  define('max(x, y, …)', 'The largest of these values in each row.', [2, Infinity], 'pmax'),
  define(
    'ifelse(test, yes, no)',
    'One value where the test holds, and another where it fails.',
    [3, 3],
    'if',
    'if_else',
  ),
  define('missing(x)', 'Whether x is missing.', [1, 1], 'is.na', 'isna'),
  define('coalesce(x, y, …)', 'The first of these values that is not missing.', [2, Infinity]),
  define('row()', 'The number of the row in the imported table, from 1.', [0, 0]),
  define(
    'repeated(x, y, …)',
    'In a filter, whether an earlier row has the same values in these columns, or in all if none is named.',
    [0, Infinity],
    'duplicated',
  ),
];

export function functionNamed(name: string): FunctionHelp | undefined {
  const wanted = name.toLowerCase();
  return FUNCTIONS.find((entry) => entry.name === wanted || entry.aliases.includes(wanted));
}
