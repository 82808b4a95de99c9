import { groupColour } from '@shared/figures/palette';
import type { FinishedRun } from '@shared/project';
import type { PredictorResult } from '@shared/results/analysis';
import { weightOf } from '@shared/settings/variants';
import { groupCautions } from '@shared/wording/groups';
import { suggestions } from '@shared/wording/suggestions';
import { estimateLabel } from '@shared/wording/variants';
import { counted, formatNumber, formatShare } from '@shared/words';
import { markup } from '../markup';
import type { Markup, Part } from '../markup';
import { groupMark, name, section, shortSection, table } from './parts';
import type { TableColumn } from './parts';

/** Names longer than this wrap in a narrow card. */
const LONG_NAME = 20;

export function groupCards({ analysis, settings }: FinishedRun): Part {
  const { groups, ungrouped, predictors, splitCount } = analysis;
  const byName = new Map(predictors.map((predictor) => [predictor.name, predictor]));
  const card = (group: number | null, heading: Part, members: string[]): Markup => {
    const items = members.map(
      (member) =>
        markup`<li>${name(member)} <span class="number">${formatNumber(byName.get(member)!.estimate)}</span></li>`,
    );
    return markup`<article class="card" style="--colour:${groupColour(group)}">${heading}<ul>${items}</ul></article>\n`;
  };

  const cards = groups.map((group, index) => {
    const { members, agreement } = group;
    const size = counted(members.length, weightOf(settings).unit);
    const steadiness = agreement !== null && splitCount > 1 && ` · agreement ${formatShare(agreement)}`;
    const caution = groupCautions(group).map(({ label, help }) => markup`<p class="caution">${label}. ${help}</p>`);
    return card(
      index + 1,
      markup`<h3>Group ${index + 1}</h3><p class="help">${size}${steadiness}</p>${caution}`,
      members,
    );
  });
  if (ungrouped.length > 0) {
    const size = counted(ungrouped.length, 'predictor');
    cards.push(card(null, markup`<h3>Ungrouped</h3><p class="help">${size} outside every group</p>`, ungrouped));
  }
  if (cards.length === 0) return null;

  const wide = cards.length === 4 || predictors.some((one) => one.stable && one.name.length > LONG_NAME);
  const agreement = splitCount > 1 ? ' Agreement is how often the splits put two members together.' : '';
  return section(
    'Groups',
    `Beside each name is its ${estimateLabel(settings).toLowerCase()}.${agreement}`,
    markup`<div class="cards${wide && ' wide'}">${cards}</div>`,
  );
}

export function worthTrying({ analysis, settings }: FinishedRun): Part {
  const items = suggestions(analysis, settings).map(({ label, reason }) => markup`<li><b>${label}.</b> ${reason}</li>`);
  return items.length > 0 && shortSection('Worth trying', null, markup`<ul class="notes">${items}</ul>`);
}

/** A bound that is all but zero needs no exponent when the other bound sets the scale. */
function interval({ lower, upper }: PredictorResult): string {
  const bounds = upper - lower < 0.01 ? [lower, upper] : [lower, upper].map((bound) => Number(bound.toFixed(3)));
  return bounds.map((bound) => formatNumber(bound)).join(' to ');
}

export function predictorTable({ analysis, settings }: FinishedRun): Part {
  const shown = new Set(analysis.pairs.names);
  const rows = analysis.predictors.filter((predictor) => shown.has(predictor.name));
  if (rows.length === 0) return null;

  const number = (heading: string, cell: (row: PredictorResult) => string): TableColumn<PredictorResult> => ({
    heading,
    cell,
    numeric: true,
  });
  const standing = ({ group, stable }: PredictorResult): Part =>
    group === null ? markup`<span class="help number">${stable ? 'Ungrouped' : 'Near miss'}</span>` : groupMark(group);
  const columns: TableColumn<PredictorResult>[] = [
    { heading: 'Predictor', cell: (row) => name(row.name) },
    { heading: 'Group', cell: standing },
    number(estimateLabel(settings), (row) => formatNumber(row.estimate)),
    number('Standard error', (row) => formatNumber(row.standardError)),
    number('95% interval', interval),
    number('Metric', (row) => formatNumber(row.metric)),
  ];
  const help = ['The metric sums up a predictor’s place in the network, and is what the grouping tests compare.'];
  if (analysis.splitCount > 1) {
    columns.push(number('Selected', (row) => formatShare(row.selectedShare)));
    help.unshift('Values and interval bounds are medians over the splits that selected the predictor.');
  }
  if (rows.some((row) => row.selectedShare !== row.groupedShare) && analysis.splitCount > 1) {
    columns.push(number('Grouped', (row) => formatShare(row.groupedShare)));
  }
  const others = analysis.predictors.length - rows.length;
  const rest = `Not shown: ${counted(others, 'predictor')} selected less often. The CSV and workbook exports list all.`;
  return section('Predictors', help.join(' '), table(rows, columns), others > 0 && markup`<p class="help">${rest}</p>`);
}
