import { nearestName } from '@shared/expressions/nearest-name';
import { ExpressionError } from '@shared/expressions/syntax';
import type { Expression } from '@shared/expressions/syntax';
import type { Note } from '@shared/notes';
import type { Column } from '@shared/table';
import { MISTAKES, unknownLevel } from '@shared/wording/expressions';
import { firstCopies } from './repeats';
import {
  byLevel,
  byRow,
  hasNumbers,
  isMissing,
  isNumbers,
  numberIn,
  textAt,
  toNumbers,
  toTexts,
  valuesOf,
} from './values';
import type { Texts, Values } from './values';

export interface Scope {
  rows: number;
  columns: Map<string, Column>;
  /** For a filter: the imported columns, and the rows that earlier filters kept. */
  filtering?: { imported: Column[]; kept: Int32Array };
  notes: Note[];
}

type Call = Extract<Expression, { type: 'call' }>;

function round(x: number, digits = 0): number {
  const scale = 10 ** Math.abs(Math.trunc(digits));
  const scaled = digits < 0 ? x / scale : x * scale;
  if (Math.abs(scaled) >= 2 ** 52) return x;
  const whole = Math.abs(scaled % 1) === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled);
  return digits < 0 ? whole * scale : whole / scale;
}

/** With more than two operands, each is applied to the result so far. */
const ARITHMETIC: Record<string, (x: number, y: number) => number> = {
  '+': (x, y) => x + y,
  '-': (x, y) => x - y,
  '*': (x, y) => x * y,
  '/': (x, y) => x / y,
  '%': (x, y) => x - y * Math.floor(x / y),
  '^': (x, y) => (Number.isNaN(x) ? NaN : x ** y),
  negative: (x) => -x,
  log: (x, base?: number) => (base === undefined ? Math.log(x) : base > 0 ? Math.log10(x) / Math.log10(base) : NaN),
  log2: Math.log2,
  log10: Math.log10,
  log1p: Math.log1p,
  exp: Math.exp,
  sqrt: Math.sqrt,
  abs: Math.abs,
  sign: Math.sign,
  round,
  floor: Math.floor,
  ceil: Math.ceil,
  sin: Math.sin,
  cos: Math.cos,
  min: Math.min,
  max: Math.max,
};

const ORDERS: Record<string, (x: number, y: number) => boolean> = {
  '<': (x, y) => x < y,
  '<=': (x, y) => x <= y,
  '>': (x, y) => x > y,
  '>=': (x, y) => x >= y,
};

/** A missing operand gives a missing result, unless the other operands decide it. @throws ExpressionError */
export function evaluate(expression: Expression, scope: Scope): Values {
  const { rows, columns } = scope;
  if (expression.type === 'call') return evaluateCall(expression, scope);
  if (expression.type === 'constant') {
    const { value } = expression;
    return typeof value === 'number' ? byRow(rows, () => value) : { levels: [value], codes: new Int32Array(rows) };
  }
  const { name } = expression;
  const column = columns.get(name);
  if (column) return valuesOf(column);
  const isLevel = [...columns.values()].some((other) => other.kind === 'categorical' && other.levels.includes(name));
  throw new ExpressionError(
    isLevel ? MISTAKES.unquotedText(name) : MISTAKES.unknownColumn(name, nearestName(name, columns.keys())),
    expression,
  );
}

/** Gives 1, 0 or NaN in each row. */
export function evaluateTest(expression: Expression, scope: Scope): Float64Array {
  const values = evaluate(expression, scope);
  const truths = isNumbers(values) ? values : byLevel(values, (level) => (numberIn(level) >= 0 ? numberIn(level) : -1));
  for (const truth of truths) {
    if (truth !== 0 && truth !== 1 && !Number.isNaN(truth)) throw new ExpressionError(MISTAKES.notTest, expression);
  }
  return truths;
}

/** Text that holds some numbers is read as numbers, since a short table's numbers can be imported as identifiers. */
const isWords = (values: Values): boolean =>
  !isNumbers(values) && !hasNumbers(values) && values.levels.length > 0 && !values.levels.some(isNumeral);

const isNumeral = (text: string): boolean => !Number.isNaN(numberIn(text));

function asNumbers(values: Values, expression: Expression, { notes }: Scope): Float64Array {
  if (isWords(values)) throw new ExpressionError(MISTAKES.notNumber((values as Texts).levels[0]), expression);
  return toNumbers(values, notes);
}

function evaluateCall(call: Call, scope: Scope): Values {
  const { name, operands } = call;
  const { rows } = scope;
  const all = (): Values[] => operands.map((operand) => evaluate(operand, scope));
  const not = (truths: Float64Array): Float64Array => byRow(rows, (row) => 1 - truths[row]);
  switch (name) {
    case 'row':
      return byRow(rows, (row) => row + 1);
    case 'repeated':
      return repeated(call, scope);
    case 'missing': {
      const [values] = all();
      return byRow(rows, (row) => Number(isMissing(values, row)));
    }
    case 'not':
      return not(evaluateTest(operands[0], scope));
    case 'and':
    case 'or': {
      const [a, b] = operands.map((operand) => evaluateTest(operand, scope));
      const decisive = Number(name === 'or');
      return byRow(rows, (row) => (a[row] === decisive || b[row] === decisive ? decisive : a[row] * b[row]));
    }
    case '==':
      return equal(operands, scope);
    case '!=':
      return not(equal(operands, scope));
    case 'in':
      return among(operands, scope);
    case 'not in':
      return not(among(operands, scope));
    case 'ifelse': {
      const test = evaluateTest(operands[0], scope);
      return pick(operands.slice(1), scope, (_, row) => 1 - test[row]);
    }
    case 'coalesce':
      return pick(operands, scope, (choices, row) => choices.findIndex((choice) => !isMissing(choice, row)));
  }
  if (name in ORDERS) {
    const [a, b] = ordered(all(), call, scope);
    const holds = ORDERS[name];
    return byRow(rows, (row) => (Number.isNaN(a[row] - b[row]) ? NaN : Number(holds(a[row], b[row]))));
  }
  const apply = ARITHMETIC[name] as (x: number, y?: number) => number;
  const [first, ...rest] = all().map((values, at) => asNumbers(values, operands[at], scope));
  if (rest.length === 0) return byRow(rows, (row) => apply(first[row]));
  return rest.reduce((a, b) => byRow(rows, (row) => apply(a[row], b[row])), first);
}

/** Two operands as numbers in their order. Dates compare to the precision of the coarser, so that a day includes its hours. */
function ordered(sides: Values[], call: Call, { notes }: Scope): Float64Array[] {
  const isDated = (side: Values): side is Texts =>
    !isNumbers(side) && side.levels.every((level) => /^\d{4}-\d\d(-\d\d([T ]\d\d:[\d:]+(\.\d+)?Z?)?)?$/.test(level));
  if (sides.every(isDated)) {
    const digits = (level: string): string => level.replace(/\D/g, '');
    const finest = sides.map(({ levels }) => levels.reduce((most, level) => Math.max(most, digits(level).length), 0));
    const length = Math.min(14, ...finest);
    return sides.map((side) => byLevel(side, (level) => Number(digits(level).padEnd(length, '0').slice(0, length))));
  }
  if (sides.some(isWords)) throw new ExpressionError(MISTAKES.unordered, call);
  return sides.map((side) => toNumbers(side, notes));
}

function equal([left, right]: Expression[], scope: Scope): Float64Array {
  if (right.type === 'constant') return among([left, right], scope);
  if (left.type === 'constant') return among([right, left], scope);
  const [a, b] = [evaluate(left, scope), evaluate(right, scope)];
  const [x, y] = isNumbers(a) || isNumbers(b) ? [a, b].map((side) => toNumbers(side, scope.notes)) : [];
  return byRow(scope.rows, (row) => {
    if (isMissing(a, row) || isMissing(b, row)) return NaN;
    return Number(x ? x[row] === y[row] : textAt(a, row) === textAt(b, row));
  });
}

/** Text meets text letter by letter, and meets a number by its value. */
function among([subject, ...items]: Expression[], scope: Scope): Float64Array {
  const values = evaluate(subject, scope);
  const wanted = items.flatMap((item) => (item.type === 'constant' ? [item.value] : []));
  const ifMissing = wanted.includes(NaN) ? 1 : NaN;
  if (subject.type === 'column') {
    const levels = new Set(isNumbers(values) ? [] : values.levels);
    for (const text of wanted) {
      if (typeof text !== 'string' || (isNumbers(values) ? isNumeral(text) : levels.has(text))) continue;
      scope.notes.push(unknownLevel(subject.name, text, nearestName(text, levels)));
    }
  }
  if (isNumbers(values)) {
    const numbers = new Set(wanted.map((value) => (typeof value === 'string' ? numberIn(value) : value)));
    return byRow(scope.rows, (row) => (Number.isNaN(values[row]) ? ifMissing : Number(numbers.has(values[row]))));
  }
  const set = new Set(wanted.filter((value) => !Number.isNaN(value)));
  const numbers = [...set].some((value) => typeof value === 'number') ? toNumbers(values, scope.notes) : null;
  return byRow(scope.rows, (row) =>
    isMissing(values, row) ? ifMissing : Number(set.has(textAt(values, row)!) || set.has(numbers?.[row] ?? NaN)),
  );
}

/** Each row takes the operand at the position that `choose` gives, and is missing if there is none. */
function pick(operands: Expression[], scope: Scope, choose: (choices: Values[], row: number) => number): Values {
  const choices = operands.map((operand) => evaluate(operand, scope));
  const quoted = operands.some((operand) => operand.type === 'constant' && typeof operand.value === 'string');
  if (
    !quoted &&
    choices.every((choice) => isNumbers(choice) || hasNumbers(choice) || choice.levels.every(isNumeral)) &&
    choices.some(isNumbers)
  ) {
    const numbers = choices.map((choice) => toNumbers(choice, scope.notes));
    return byRow(scope.rows, (row) => {
      const at = choose(choices, row);
      return at >= 0 ? numbers[at][row] : NaN;
    });
  }
  return toTexts(scope.rows, (row) => {
    const at = choose(choices, row);
    return at >= 0 ? textAt(choices[at], row) : undefined;
  });
}

function repeated(call: Call, scope: Scope): Float64Array {
  if (!scope.filtering) throw new ExpressionError(MISTAKES.repeatedInColumn, call);
  const { imported, kept } = scope.filtering;
  const compared =
    call.operands.length > 0 ? call.operands.map((operand) => evaluate(operand, scope)) : imported.map(valuesOf);
  const cells = compared.map((values) => (isNumbers(values) ? values : values.codes));
  const result = new Float64Array(scope.rows);
  firstCopies(cells, kept).forEach((first, at) => (result[kept[at]] = Number(first !== at)));
  return result;
}
