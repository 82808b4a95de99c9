import { describe, expect, it } from 'vitest';
import { keepLevels, leaveOutRows } from '../../src-shared/expressions/builders';
import { FUNCTIONS } from '../../src-shared/expressions/functions';
import { columnsUsed, parseDefinition } from '../../src-shared/expressions/parse';
import { quoteName } from '../../src-shared/expressions/syntax';
import { deriveTable, previewExpression } from '../../src-main/engine/derive/derive';
import { cellsOf, tableOf } from './tables';

const table = tableOf({
  x: [1, 4, null, -2],
  'Lot Area': [10, 20, 30, 40],
  'Sepal.Length': [0, 1, 0, 1],
  zone: ['a', 'b', null, 'c "d"'],
  flag: ['TRUE', 'FALSE', 'TRUE', null],
  day: ['2020-01-31', '2020-02-01 10:30', '2021-01-01', null],
});
const valuesOf = (text) => cellsOf(deriveTable(table, { compute: [`out = ${text}`], where: [] }).table).out;

describe('expressions', () => {
  // R gives the same for each of these.
  it.each([
    ['-2^2', -4],
    ['−2**2', -4],
    ['(-2)^2', 4],
    ['2^-1', 0.5],
    ['2^3^2', 512],
    ['2 * -3^2 + 1', -17],
    ['10 - 4 - 3', 3],
    ['-7 %% 3', 2],
    ['1 | 0 & 0', 1],
    ['!1 == 2', 1],
    ['not 1 > 2 and 0', 0],
    ['!(1 & 0) & 1', 1],
    ['round(2.5) + round(-0.5) + round(3.5)', 6],
    ['round(1234.567, -2)', 1200],
    ['round(1234.567, 1)', 1234.6],
    ['log(1000, 10)', 3],
    ['pmax(1, 5, 3) + min(.5, 1e1)', 5.5],
    ['NA & FALSE', 0],
    ['NA | TRUE', 1],
    ['NA & TRUE', null],
  ])('%s is %s', (text, value) => expect(valuesOf(text)[0]).toBe(value));

  it.each([
    ['`Lot Area` * Sepal.Length', [0, 20, 0, 40]],
    ['sqrt(x)', [1, 2, null, null]],
    ['x ^ 0', [1, 1, null, 1]],
    ['1 / Sepal.Length', [null, 1, null, 1]],
    ['x<-1', [0, 0, null, 1]],
    ['is.na(x) or missing(flag)', [0, 0, 1, 1]],
    ['zone = "a"', [1, 0, null, 0]],
    ["zone %in% c('a', 'b')", [1, 1, null, 0]],
    ['zone not in ("a", "b")', [0, 0, null, 1]],
    ['x in [-2, "4"]', [0, 1, null, 1]],
    [keepLevels('zone', ['c "d"', null]), [0, 0, 1, 1]],
    [leaveOutRows([2, 4]), [1, 0, 1, 0]],
    ['flag && flag == TRUE', [1, 0, 1, null]],
    ['day <= "2020-02-01"', [1, 1, 0, null]],
    ['x > 1 ? "high" : x > 0 ? "low" : NA', ['low', 'high', null, null]],
    ['ifelse(x > 0, log2(x), 9)', [0, 2, null, 9]],
    ['coalesce(zone, "none")', ['a', 'b', 'none', 'c "d"']],
    ['zone == coalesce(zone, "none")', [1, 1, null, 1]],
  ])('%s works by row', (text, values) => expect(valuesOf(text)).toEqual(values));

  it('evaluates every function that the editor lists', () => {
    for (const { name, takes } of FUNCTIONS.filter(({ name }) => name !== 'repeated')) {
      expect(valuesOf(`${name}(${Array(takes[0]).fill(1)})`)[0], name).toBeTypeOf('number');
    }
  });

  it.each([
    ['log(Sepal.Lenght) > 1', 'Sepal.Lenght', 'Did you mean “Sepal.Length”?'],
    ['log(Lot Area) > 1', 'Lot Area', '`Lot Area`'],
    ['zone == b', 'b', 'Put text in quotes'],
    ['sqr(x) > 1', 'sqr', 'Did you mean “sqrt”?'],
    ['x > mean(x)', 'mean', 'one row at a time'],
    ['ifelse(x, 1)', 'ifelse', 'ifelse(test, yes, no)'],
    ['1 < x < 5', '1 < x < 5', 'two values at a time'],
    ['x == NA', 'NA', 'missing(x)'],
    ['x + 1', 'x + 1', 'true or false'],
    ['zone * 2 > 1', 'zone', 'this is text'],
    ['zone > "a"', 'zone > "a"', 'have an order'],
    ['(x > 1', '(', 'closing )'],
    ['zone == "a', '"', 'closing "'],
    ['`x > 1', '`', 'closing `'],
    ['x > 1; x', ';', 'not expected'],
    ['x[1]', '[', 'not expected'],
    ['x >', '', 'ends too early'],
    ['x > 1 ? 1', '', 'both of its values'],
    ['x in [x]', 'x', 'A list of numbers'],
    ['constructor(1)', 'constructor', 'no function'],
    [' ', '', 'empty'],
  ])('points at the mistake in %s', (text, place, words) => {
    const { message, span } = previewExpression(table, { compute: [], where: [] }, 'where', text).mistake;
    expect(message).toContain(words);
    expect(text.slice(span.from, span.to)).toBe(place);
  });

  it('refuses an expression too deep to evaluate', () => {
    for (const text of ['('.repeat(9000), '-'.repeat(9000), `${'1+'.repeat(9000)}1`]) {
      expect(() => valuesOf(text)).toThrow('too long');
    }
  });

  it('reads back any quoted name', () => {
    for (const name of ['a b', 'a`b', '2B', 'K%', 'NA', 'in', 'not', 'notes', 'this', 'größe', 'a = b', 'c', 'a\\']) {
      expect(columnsUsed(`1 + ${quoteName(name)}`)).toEqual([name]);
      expect(parseDefinition(`${quoteName(name)} = 1`).name).toBe(name);
    }
    expect(() => parseDefinition('x == 1')).toThrow('Write a name');
  });
});
