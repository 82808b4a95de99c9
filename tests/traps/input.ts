/** What findTraps takes, from lists of cells by name. Text becomes indicators, and rows without a response are left out. */
export function inputOf(cells, name = 'y', response = {}) {
  const numbers = (values) => Float64Array.from(values, (value) => value ?? NaN);
  const levelsOf = (values) => [...new Set(values.filter((value) => typeof value === 'string'))].sort();
  const indicator = (values, level) =>
    numbers(values.map((value) => (value === null ? null : Number(value === level))));
  const encoded = Object.entries(cells).flatMap(([column, values]) => {
    if (column === name) return [];
    const term = { name: column, column, role: 'candidate', rows: values.length };
    const [reference, ...levels] = levelsOf(values);
    if (reference === undefined) return [[term, numbers(values)]];
    return levels.map((level) => [
      { ...term, name: `${column} = ${level}`, levels: [level], reference },
      indicator(values, level),
    ]);
  });
  const levels = levelsOf(cells[name]);
  const outcome =
    levels.length > 0
      ? { kind: 'class', levels, values: indicator(cells[name], levels[1]) }
      : { kind: 'number', values: numbers(cells[name]) };
  return {
    response: { name, events: null, ...outcome, ...response },
    terms: encoded.map(([term]) => term),
    columns: encoded.map(([, values]) => values),
    rows: Int32Array.from(cells[name].keys()).filter((row) => cells[name][row] !== null),
    sourceRows: null,
  };
}
