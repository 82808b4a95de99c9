import jsep from 'jsep';
import { MISTAKES } from '../wording/expressions';
import { FUNCTIONS, functionNamed } from './functions';
import { nearestName } from './nearest-name';
import { CONSTANTS, ExpressionError, PLAIN_NAME } from './syntax';
import type { Definition, Expression, Span } from './syntax';

/** jsep's nodes, as far as they are read here. Only those that are tokens have a span. */
type Parsed = Partial<Span> & { bracketed?: boolean } & (
    | { type: 'Literal'; value: number | string }
    | { type: 'Identifier'; name: string }
    | { type: 'Call'; name: string; operands: Parsed[] }
    | { type: 'BinaryExpression'; operator: string; left: Parsed; right: Parsed }
    | { type: 'ConditionalExpression'; test: Parsed; consequent: Parsed; alternate: Parsed }
    | { type: 'List'; items: Parsed[] }
  );

/** jsep's parser class, which its typings omit. */
interface JsepParser {
  expr: string;
  index: number;
  readonly char: string;
  gobbleSpaces(): void;
  gobbleExpression(): Parsed | false;
  gobbleBinaryExpression(): Parsed | false;
  gobbleBinaryOp(): string | false;
  gobbleToken(): Parsed | false;
  gobbleStringLiteral(): Parsed;
  throwError(message: string): never;
}
const { Jsep } = jsep as unknown as { Jsep: new (text: string) => JsepParser };

/** From the loosest to the tightest, each with its spellings. Powers and signs are read with their token. */
const OPERATORS: Record<string, string[]>[] = [
  { or: ['or', 'OR', '||', '|'] },
  { and: ['and', 'AND', '&&', '&'] },
  {
    '==': ['==', '=', '==='],
    '!=': ['!=', '<>', '!==', '≠'],
    '<': ['<'],
    '<=': ['<=', '≤'],
    '>': ['>'],
    '>=': ['>=', '≥'],
    in: ['in', 'IN', '%in%'],
    'not in': ['not in', 'NOT IN'],
  },
  { '+': ['+'], '-': ['-', '−'] },
  { '*': ['*', '×'], '/': ['/'], '%': ['%', '%%'] },
];
const COMPARISON = 2;
const SPELLINGS = new Map(
  OPERATORS.flatMap((operators, rank) =>
    Object.entries(operators).flatMap(([name, words]) => words.map((word) => [word, { name, rank }] as const)),
  ),
);
jsep.removeAllBinaryOps();
for (const [word, { rank }] of SPELLINGS) jsep.addBinaryOp(word, rank + 1);

const QUOTED_NAME = /^`(?:[^`]|``)*`/;
const NUMBER = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i;
const SUMMARIES = ['mean', 'median', 'sd', 'var', 'sum', 'scale', 'quantile', 'rank', 'min', 'max'];
const DEEPEST = 500;

/** jsep orders the binary operators. The tokens are those of R, where −2^2 is −4 and !a == b denies the comparison. */
class Parser extends Jsep {
  private negating = false;
  private depth = 0;

  take(pattern: RegExp): string | undefined {
    this.gobbleSpaces();
    const found = pattern.exec(this.expr.slice(this.index))?.[0];
    this.index += found?.length ?? 0;
    return found;
  }

  quotedName(): string | undefined {
    const name = this.take(QUOTED_NAME)?.slice(1, -1).replaceAll('``', '`');
    if (name === undefined && this.char === '`') this.unclosed('`', this.index);
    return name;
  }

  toEnd(): Expression {
    if (this.take(/^$/) === '') throw new ExpressionError(MISTAKES.empty, { from: this.index, to: this.index });
    const parsed = this.gobbleExpression() || this.unexpected();
    if (this.index < this.expr.length) this.unexpected();
    return toExpression(parsed, 0);
  }

  override gobbleExpression(): Parsed | false {
    return this.within(false, () => super.gobbleExpression());
  }

  override gobbleBinaryOp(): string | false {
    const start = this.index;
    const word = super.gobbleBinaryOp();
    if (!word || !this.negating || SPELLINGS.get(word)!.rank >= COMPARISON) return word;
    this.index = start;
    return false;
  }

  override gobbleToken(): Parsed {
    this.gobbleSpaces();
    const from = this.index;
    const call = (name: string, ...operands: Parsed[]): Parsed => ({
      type: 'Call',
      name,
      operands,
      from,
      to: this.index,
    });
    const operand = (): Parsed => this.within(this.negating, () => this.gobbleToken());
    if (this.take(/^[-−]/)) return call('negative', operand());
    if (this.take(/^\+/)) return operand();
    if (this.take(/^(!|(not|NOT)(?![\p{L}\p{N}_.]))/u)) {
      return call('not', this.within(true, () => this.gobbleBinaryExpression()) || this.unexpected());
    }
    const base = { ...this.atom(), from, to: this.expr.slice(0, this.index).trimEnd().length };
    return this.take(/^(\^|\*\*)/) ? call('^', base, operand()) : base;
  }

  /** The only faults left for jsep to find are in conditionals. */
  override throwError(): never {
    throw new ExpressionError(MISTAKES.noElse, { from: this.index, to: this.expr.length });
  }

  private within<Result>(negating: boolean, read: () => Result): Result {
    if (++this.depth > DEEPEST) throw new ExpressionError(MISTAKES.tooLong, { from: 0, to: this.expr.length });
    const outer = this.negating;
    this.negating = negating;
    const result = read();
    this.negating = outer;
    this.depth--;
    return result;
  }

  private atom(): Parsed {
    const from = this.index;
    const number = this.take(NUMBER);
    if (number) return { type: 'Literal', value: Number.isFinite(Number(number)) ? Number(number) : NaN };
    if (this.char === '"' || this.char === "'") {
      if (!/^(["'])(?:\\[^]|(?!\1)[^\\])*\1/.test(this.expr.slice(from))) this.unclosed(this.char, from);
      return this.gobbleStringLiteral();
    }
    if (this.take(/^\[/)) return { type: 'List', items: this.items(']') };
    if (this.take(/^\(/)) {
      const items = this.items(')');
      return items.length === 1 ? { ...items[0], bracketed: true } : { type: 'List', items };
    }
    const quoted = this.quotedName();
    if (quoted !== undefined) return { type: 'Identifier', name: quoted };
    const name = this.take(PLAIN_NAME) ?? this.unexpected();
    if (CONSTANTS.has(name)) return { type: 'Literal', value: CONSTANTS.get(name)! };
    if (!this.take(/^\(/)) return { type: 'Identifier', name };
    const operands = this.items(')');
    if (name === 'c') return { type: 'List', items: operands };
    return { type: 'Call', name: checkedFunction(name, operands.length, { from, to: from + name.length }), operands };
  }

  private items(closer: string): Parsed[] {
    const opened = this.index - 1;
    const items: Parsed[] = [];
    this.gobbleSpaces();
    if (this.char !== closer) {
      do items.push(this.gobbleExpression() || this.unexpected());
      while (this.take(/^,/));
    }
    if (this.char === '') this.unclosed(closer, opened);
    if (this.char !== closer) this.unexpected();
    this.index++;
    return items;
  }

  private unclosed(mark: string, from: number): never {
    throw new ExpressionError(MISTAKES.unclosed(mark), { from, to: from + 1 });
  }

  private unexpected(): never {
    const word = this.take(/^([\p{L}\p{N}_.]+|[^])/u) ?? '';
    const span = { from: this.index - word.length, to: this.index };
    if (word === '') throw new ExpressionError(MISTAKES.incomplete, span);
    const advice = /^[\p{L}\p{N}]/u.test(word) ? ` ${MISTAKES.backticks}` : '';
    throw new ExpressionError(MISTAKES.unexpected(word) + advice, span);
  }
}

function checkedFunction(name: string, count: number, span: Span): string {
  const known = functionNamed(name);
  if (known && count >= known.takes[0] && count <= known.takes[1]) return known.name;
  if (SUMMARIES.includes(name.toLowerCase())) throw new ExpressionError(MISTAKES.wholeColumn(name), span);
  if (known) throw new ExpressionError(MISTAKES.wrongCount(known.usage), span);
  const names = FUNCTIONS.map((entry) => entry.name);
  throw new ExpressionError(MISTAKES.unknownFunction(name, nearestName(name, names)), span);
}

const isComparison = (node: Parsed): boolean =>
  node.type === 'BinaryExpression' && SPELLINGS.get(node.operator)!.rank === COMPARISON;

function toExpression(node: Parsed, depth: number): Expression {
  const span = { from: node.from ?? 0, to: node.to ?? 0 };
  if (depth > DEEPEST) throw new ExpressionError(MISTAKES.tooLong, span);
  function call(name: string, parts: Parsed[]): Extract<Expression, { type: 'call' }> {
    const operands = parts.map((part) => toExpression(part, depth + 1));
    return { type: 'call', name, operands, from: node.from ?? operands[0].from, to: node.to ?? operands.at(-1)!.to };
  }
  switch (node.type) {
    case 'Literal':
      return { type: 'constant', value: node.value, ...span };
    case 'Identifier':
      return { type: 'column', name: node.name, ...span };
    case 'List':
      throw new ExpressionError(node.items.length > 0 ? MISTAKES.strayList : MISTAKES.empty, span);
    case 'ConditionalExpression':
      return call('ifelse', [node.test, node.consequent, node.alternate]);
    case 'Call': {
      const result = call(node.name, node.operands);
      const [first] = result.operands;
      const signed = node.name === 'negative' && first.type === 'constant' && typeof first.value === 'number';
      return signed ? { type: 'constant', value: -first.value, ...span } : result;
    }
    case 'BinaryExpression': {
      const { left, right } = node;
      const { name } = SPELLINGS.get(node.operator)!;
      const membership = name === 'in' || name === 'not in';
      const result = call(name, [left, ...(membership && right.type === 'List' ? right.items : [right])]);
      if (!isComparison(node)) return result;
      if (isComparison(left) && !left.bracketed) throw new ExpressionError(MISTAKES.chained, result);
      const fault = membership
        ? result.operands.slice(1).find(({ type }) => type !== 'constant')
        : result.operands.find((operand) => operand.type === 'constant' && Number.isNaN(operand.value));
      if (fault) throw new ExpressionError(membership ? MISTAKES.listNeeded : MISTAKES.equalsMissing, fault);
      return result;
    }
  }
}

/** @throws ExpressionError */
export const parseExpression = (text: string): Expression => new Parser(text).toEnd();

/** Reads "NAME = EXPRESSION". Spans count from the start of the whole text. @throws ExpressionError */
export function parseDefinition(text: string): Definition {
  const parser = new Parser(text);
  const name = parser.quotedName() ?? parser.take(/^[\p{L}\p{M}\p{N}_. ]+/u)?.trim();
  const span = { from: 0, to: parser.index };
  if (name === undefined || !parser.take(/^(=(?!=)|<-)/)) throw new ExpressionError(MISTAKES.noName, span);
  if (name.trim() === '') throw new ExpressionError(MISTAKES.blankName, span);
  return { name, expression: parser.toEnd() };
}

/** The columns that an expression names, each once. @throws ExpressionError */
export function columnsUsed(expression: Expression | string): string[] {
  if (typeof expression === 'string') return columnsUsed(parseExpression(expression));
  if (expression.type === 'call') return [...new Set(expression.operands.flatMap(columnsUsed))];
  return expression.type === 'column' ? [expression.name] : [];
}
