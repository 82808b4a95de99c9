import { InputError } from '@shared/errors';
import { info, warning } from '@shared/notes';
import type { Note } from '@shared/notes';
import type { Settings } from '@shared/settings/definitions';
import type { Column, Table, TextColumn } from '@shared/table';
import { counted, formatCount, listed } from '@shared/words';
import type { Design } from '../design';
import { allRows, pickRows } from '../halves';
import { chooseColumns } from './choose-columns';
import { encodeFactors, encodeIndicators } from './encode';
import { completeRows, describeCosts, droppedRowsNote, filledGapsNote, gapsByColumn } from './gaps';
import type { RowCosts } from './gaps';
import { encodeResponse } from './response';
import type { Response } from './response';
import { isConstant, mostVariable, sift } from './sift';
import type { Sifted } from './sift';

/** Ten-fold cross-validation needs ten rows in the selecting half. */
const FEWEST_ROWS = 20;
const FEWEST_ROWS_DIRECT = 10;

/** Step 1 of the method: the rows in use and the candidate predictors, with a note on everything left out. */
export function prepareDesign(table: Table, settings: Settings): Design {
  const design = designOnAllRows(table, settings);
  if (design.tableRows.length === table.rows) return design;
  const inUse = (values: Float64Array): Float64Array => pickRows(values, design.tableRows);
  return { ...design, columns: design.columns.map(inUse), response: inUse(design.response) };
}

/** The same, but its columns and response cover every row of the table, the dropped ones too. A gap is NaN. */
export function designOnAllRows(table: Table, settings: Settings): Design {
  const notes: Note[] = [];
  const chosen = chooseColumns(table, settings, notes);
  const response = encodeResponse(chosen.response, notes);
  const leftOut: Omit<Sifted, 'kept'> = { constant: [], duplicates: [] };
  let rows: Int32Array = allRows(table.rows).filter((row) => !Number.isNaN(response.values[row]));
  let rowCosts: RowCosts = rows.length < table.rows ? [{ column: response.name, rows: table.rows - rows.length }] : [];
  let screenedFrom = 0;

  function candidatesOf(columns: Column[]): Sifted['kept'] {
    checkRows(rows, response, rowCosts, settings);
    const names = table.columns.map(({ name }) => name);
    const encoded =
      settings.weight === 'interaction'
        ? encodeFactors(columns as TextColumn[], rows)
        : encodeIndicators(columns, rows, names);
    const { kept, constant, duplicates } = sift(encoded, response, rows);
    leftOut.constant = leftOut.constant.concat(constant);
    leftOut.duplicates = leftOut.duplicates.concat(duplicates);
    screenedFrom ||= kept.length;
    return mostVariable(kept, settings.screenVariance ?? Infinity);
  }

  // Columns are set aside before rows are, so that one which is never used costs no rows.
  let candidates = candidatesOf(chosen.predictors);
  const gaps = gapsByColumn(candidates);
  if (gaps.length > 0 && settings.missing === 'drop') {
    rows = completeRows(candidates, rows);
    rowCosts = [...rowCosts, ...gaps].sort((a, b) => b.rows - a.rows);
    candidates = candidatesOf([...new Set(candidates.map(({ source }) => source))]);
  }
  const hasGaps = gaps.length > 0 && settings.missing === 'median';

  notes.push(...leftOutNotes(leftOut, response.name));
  checkCandidates(candidates.length, notes, settings);
  if (rowCosts.length > 0) notes.unshift(droppedRowsNote(rows.length, table.rows, rowCosts));
  if (hasGaps) notes.push(filledGapsNote(gaps));
  if (screenedFrom > (settings.screenVariance ?? Infinity)) {
    const kept = `${formatCount(candidates.length)} of ${counted(screenedFrom, 'predictor')}`;
    notes.push(info('variance-screen', `The variance screen kept the most variable ${kept}.`));
  }
  notes.push(...indicatorNotes(candidates));

  return {
    summary: {
      response: response.name,
      ...(response.levels && { responseLevels: response.levels }),
      rowsTotal: table.rows,
      rowsUsed: rows.length,
      candidates: candidates.length,
      rowCosts,
      notes,
    },
    names: candidates.map(({ name }) => name),
    columns: candidates.map(({ values }) => values),
    hasGaps,
    response: response.values,
    tableRows: rows,
  };
}

function checkRows(rows: Int32Array, response: Response, costs: RowCosts, { estimator, weight }: Settings): void {
  const fewest = estimator === 'direct' ? FEWEST_ROWS_DIRECT : FEWEST_ROWS;
  if (rows.length < fewest) {
    const problem = `The analysis needs at least ${fewest} rows, and has ${formatCount(rows.length)}.`;
    const cause = costs.length > 0 ? ` Rows with gaps are dropped: ${describeCosts(costs)}.` : '';
    if (costs.some(({ column }) => column !== response.name)) {
      const fill = weight === 'interaction' ? '' : ', or fill them with --missing median';
      throw new InputError(`${problem}${cause} Exclude the predictors with many gaps${fill}.`, 'missing');
    }
    const canGoDirect = rows.length >= FEWEST_ROWS_DIRECT;
    const remedy = canGoDirect ? ` With few predictors, --estimator direct can work from ${FEWEST_ROWS_DIRECT}.` : '';
    throw new InputError(problem + cause + remedy, canGoDirect ? 'estimator' : undefined);
  }
  if (isConstant(response.values, rows)) {
    throw new InputError(
      `${response.name} is constant in the ${counted(rows.length, 'row')} in use. Choose a response that varies.`,
      'response',
    );
  }
}

function checkCandidates(count: number, notes: Note[], { weight }: Settings): void {
  if (count >= (weight === 'interaction' ? 2 : 1)) return;
  const problem =
    weight === 'interaction'
      ? 'Interaction weights need at least two categorical predictors that vary.'
      : 'No predictor is left: at least one numeric or categorical column that varies is needed beside the response.';
  const reasons = notes.filter(({ code }) => code.endsWith('-left-out')).map(({ message }) => message);
  throw new InputError([problem, ...reasons].join(' '), 'predictors');
}

function leftOutNotes({ constant, duplicates }: Omit<Sifted, 'kept'>, response: string): Note[] {
  const notes: Note[] = [];
  if (constant.length > 0) {
    notes.push(info('constant-left-out', `Left out as constant in the rows used: ${listed(constant)}.`));
  }
  for (const [exact, code, words] of [
    [true, 'duplicate-left-out', 'exact duplicates'],
    [false, 'rescaled-left-out', 'duplicates in other units, or reversed'],
  ] as const) {
    const found = duplicates.filter((duplicate) => duplicate.exact === exact);
    if (found.length === 0) continue;
    const items = new Set(found.map(({ name, original }) => `${name} (of ${original})`));
    const level = found.some(({ original }) => original === response) ? warning : info;
    notes.push(level(code, `Left out as ${words}: ${listed([...items])}.`));
  }
  return notes;
}

function indicatorNotes(candidates: Sifted['kept']): Note[] {
  const indicators = candidates.filter(({ reference }) => reference !== undefined);
  if (indicators.length === 0) return [];
  const items = new Set(indicators.map(({ source, reference }) => `${source.name} (against “${reference}”)`));
  return [info('indicators', `Each level of a category is measured against its commonest: ${listed([...items])}.`)];
}
