import { sum } from 'd3-array';
import { distinctNotes } from '@shared/notes';
import type { Note } from '@shared/notes';
import type { DesignSummary } from '@shared/results/split';
import type { Term } from '@shared/results/terms';
import type { Preparation, Settings } from '@shared/settings/definitions';
import { preparationOf } from '@shared/settings/rules';
import { comparesFactors, familyOf } from '@shared/settings/variants';
import type { Column, Table, TextColumn } from '@shared/table';
import * as say from '@shared/wording/preparation';
import { deriveTable } from '../derive/derive';
import { designOn, outcomeOf } from '../design';
import type { Design } from '../design';
import { FAMILIES } from '../families/families';
import { allRows } from '../halves';
import { checkNetworkLimits } from '../network/weights';
import { findTraps } from '../traps/traps';
import { chooseColumns } from './choose-columns';
import { encodeFactors, encodeIndicators } from './encode';
import type { Encoding } from './encode';
import { encodeEvent, encodeResponse, looksLikeCounts } from './response';
import type { Coded } from './response';
import { isConstant, mostVariable, sift } from './sift';
import type { Kept } from './sift';

/** Step 1 of the method: the rows in use and the terms, with a note on everything left out. */
export function prepareDesign(table: Table, settings: Settings): Design {
  return onRowsInUse(plan(table, preparationOf(settings)));
}

/** The same for a user's table, with warnings of the traps in its data. */
export function prepareRun(table: Table, settings: Settings): Design {
  return onRowsInUse(withWarnings(plan(table, preparationOf(settings)), settings));
}

/** What a run would use, or the refusal that it would meet. It copies no numeric column, so it suits a live check. */
export function checkSetup(table: Table, settings: Settings, { warns = true } = {}): DesignSummary {
  const plain = plan(table, preparationOf(settings));
  const planned = warns ? withWarnings(plain, settings) : plain;
  // Only the factor model's size depends on the values in the rows that remain.
  checkNetworkLimits(comparesFactors(settings) ? onRowsInUse(planned) : planned.design, settings);
  return planned.design.summary;
}

/** A design whose columns still cover every row that passed the filters, and those of them that are in use. */
interface Plan {
  design: Design;
  rows: Int32Array;
  columnNames: string[];
}

function onRowsInUse({ design, rows }: Plan): Design {
  return rows.length === design.response.length ? design : designOn(design, rows);
}

function withWarnings({ design, rows, columnNames }: Plan, settings: Settings): Plan {
  const { summary, covariates, response: values, events } = design;
  const { response: kind } = familyOf(settings);
  const levels = summary.responseLevels;
  const notes = findTraps({
    response: { name: summary.response, values, kind: levels ? 'class' : kind, levels, events },
    terms: [...covariates.map(({ term }) => term), ...design.terms],
    columns: [...covariates.map((covariate) => covariate.values), ...design.columns],
    rows,
    sourceRows: design.tableRows,
    context: { predictors: settings.predictors, names: columnNames },
  });
  if (kind === 'number' && !comparesFactors(settings) && looksLikeCounts(values)) {
    notes.push(say.countResponse(summary.response));
  }
  return { design: { ...design, summary: { ...summary, notes: [...summary.notes, ...notes] } }, rows, columnNames };
}

function plan(imported: Table, preparation: Preparation): Plan {
  const { table, sourceRows, notes: derived } = deriveTable(imported, preparation);
  const notes: Note[] = [];
  const chosen = chooseColumns(table, preparation, notes);
  const response = encodeResponse(chosen.response, notes, preparation);
  const event = encodeEvent(chosen.event, preparation, notes);
  const outcome = event ? [response, event] : [response];
  const columnNames = table.columns.map(({ name }) => name);
  const covariates = new Set(chosen.covariates);
  const answered = completeRows(outcome, allRows(table.rows));
  const unanswered = costsOf(
    outcome.map(({ name, values }) => [name, sum(values, (value) => Number(Number.isNaN(value)))]),
  );

  function termsOn(rows: Int32Array, columns: Column[], costs: RowCosts): Encoding & ReturnType<typeof sift> {
    if (rows.length < preparation.fewestRows) throw say.tooFewRows(rows.length, costs, preparation);
    if (isConstant(response.values, rows)) throw say.constantResponse(response.name, rows.length);
    const encoding = preparation.keepsFactors
      ? encodeFactors(columns as TextColumn[], rows)
      : encodeIndicators(columns, rows, { covariates, minLevel: preparation.minLevel, takenNames: columnNames });
    return { ...encoding, ...sift(encoding.encoded, response, rows) };
  }

  // Columns are set aside before rows are, so that one which is never used costs no rows.
  let found = termsOn(answered, [...chosen.covariates, ...chosen.predictors], unanswered);
  const screenedFrom = found.kept.filter(({ role }) => role === 'candidate').length;
  let kept = mostVariable(found.kept, preparation.screenVariance ?? Infinity);
  let [rows, rowCosts, leftOut] = [answered, unanswered, found.leftOut];
  const gaps = gapsOf(kept);
  if (gaps.length > 0 && preparation.missing === 'drop') {
    // Dropping rows can leave a column constant or a duplicate. Its rows then come back, and the rest is judged anew.
    for (let inPlay = kept; ;) {
      const incomplete = inPlay.filter((term) => term.gaps > 0);
      rows = completeRows(incomplete, answered);
      rowCosts = [...unanswered, ...gapsOf(inPlay)].sort((a, b) => b.rows - a.rows);
      found = termsOn(rows, [...sourcesOf(inPlay)], rowCosts);
      kept = mostVariable(found.kept, preparation.screenVariance ?? Infinity);
      const used = sourcesOf(found.kept);
      const useless = sourcesOf(incomplete.filter(({ source }) => !used.has(source)));
      leftOut = leftOut.concat(found.leftOut.filter(({ source }) => useless.size === 0 || useless.has(source)));
      if (useless.size === 0) break;
      inPlay = inPlay.filter(({ source }) => !useless.has(source));
    }
  }
  const hasGaps = gaps.length > 0 && preparation.missing === 'median';
  const termOf = ({ name, source, role, levels, reference, count, gaps }: Kept): Term => ({
    name,
    column: source.name,
    role,
    ...(levels && { levels, reference }),
    rows: count ?? rows.length - gaps,
  });
  const [candidates, held] = ['candidate', 'covariate'].map((role) => kept.filter((term) => term.role === role));

  if (found.merged.length > 0) notes.push(say.levelsMerged(found.merged, preparation.minLevel));
  notes.push(...say.leftOut(leftOut, response.name));
  if (candidates.length < (preparation.keepsFactors ? 2 : 1)) throw say.noPredictors(notes, preparation.keepsFactors);
  if (rowCosts.length > 0) notes.unshift(say.rowsDropped(rows.length, table.rows, rowCosts, preparation));
  if (hasGaps) notes.push(say.gapsFilled(gaps));
  if (screenedFrom > (preparation.screenVariance ?? Infinity))
    notes.push(say.varianceScreen(candidates.length, screenedFrom));
  const indicators = kept.filter(({ levels }) => levels).map(termOf);
  if (indicators.length > 0) notes.push(say.indicators(indicators));

  const happened = event ?? (familyOf(preparation).response === 'class' ? response : null);
  const design: Design = {
    summary: {
      response: response.name,
      ...(response.levels && { responseLevels: response.levels }),
      ...(happened && {
        event: { column: happened.name, level: happened.levels![1], rows: sum(rows, (row) => happened.values[row]) },
      }),
      ...(held.length > 0 && { covariates: [...sourcesOf(held)].map(({ name }) => name) }),
      rowsTotal: imported.rows,
      ...(table.rows < imported.rows && { rowsFiltered: imported.rows - table.rows }),
      rowsUsed: rows.length,
      candidates: candidates.length,
      rowCosts,
      notes: distinctNotes([...derived, ...notes]),
    },
    recipe: { compute: preparation.compute, categories: found.categories },
    terms: candidates.map(termOf),
    columns: candidates.map(({ values }) => values),
    covariates: held.map((term) => ({ term: termOf(term), values: term.values })),
    hasGaps,
    response: response.values,
    events: event?.values ?? null,
    tableRows: sourceRows ?? allRows(table.rows),
  };
  if (held.length > 0 && 4 * held.length > rows.length) throw say.tooManyCovariates(held.length, rows.length);
  FAMILIES[preparation.family].check(outcomeOf(design, rows), response.name);
  return { design, rows, columnNames };
}

type RowCosts = DesignSummary['rowCosts'];

const sourcesOf = (terms: Kept[]): Set<Column> => new Set(terms.map(({ source }) => source));

/** The columns that have missing values, the most first. */
function costsOf(missing: Iterable<[column: string, rows: number]>): RowCosts {
  return [...missing].flatMap(([column, rows]) => (rows > 0 ? { column, rows } : [])).sort((a, b) => b.rows - a.rows);
}

const gapsOf = (terms: Kept[]): RowCosts => costsOf(new Map(terms.map(({ source, gaps }) => [source.name, gaps])));

function completeRows(columns: Pick<Coded, 'values'>[], rows: Int32Array): Int32Array {
  const incomplete = new Uint8Array(rows.length);
  for (const { values } of columns) {
    for (let i = 0; i < rows.length; i++) if (Number.isNaN(values[rows[i]])) incomplete[i] = 1;
  }
  return rows.filter((_, i) => !incomplete[i]);
}
