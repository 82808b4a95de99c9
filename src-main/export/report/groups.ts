import { formatFor } from '@shared/figures/numbers';
import { groupColour } from '@shared/figures/palette';
import type { FinishedRun } from '@shared/project';
import type { PredictorResult } from '@shared/results/analysis';
import { weightOf } from '@shared/settings/variants';
import { doubtLabel, memberAside, orStandIns, predictorCautions, standing, termDetail } from '@shared/wording/findings';
import { groupCautions, groupDirection, membersOf } from '@shared/wording/groups';
import { predictorColumns, predictorTableHelp } from '@shared/wording/predictor-table';
import { suggestions } from '@shared/wording/suggestions';
import { estimateLabel } from '@shared/wording/variants';
import { counted, formatShare } from '@shared/words';
import { markup } from '../markup';
import type { Markup, Part } from '../markup';
import { groupMark, name, section, shortSection, table } from './parts';
import type { TableColumn } from './parts';

/** Names longer than this wrap in a narrow card. */
const LONG_NAME = 20;

export function groupCards({ analysis, settings }: FinishedRun): Part {
  const { groups, ungrouped, predictors, splitCount } = analysis;
  const format = formatFor(analysis);
  const card = (group: number | null, heading: Part, members: string[]): Markup => {
    const items = membersOf({ members }, analysis).map((predictor) => {
      const others = memberAside(predictor);
      return markup`<li><span>${name(predictor.name)}${others !== '' && markup`<span class="help">, ${others}</span>`}</span> <span class="number">${format(predictor.estimate)}</span></li>`;
    });
    return markup`<article class="card" style="--colour:${groupColour(group)}">${heading}<ul>${items}</ul></article>\n`;
  };

  const cards = groups.map((group, index) => {
    const { members, agreement } = group;
    const size = counted(members.length, weightOf(settings).unit);
    const steadiness = agreement !== null && splitCount > 1 && ` · agreement ${formatShare(agreement)}`;
    const caution = groupCautions(group).map(({ label, help }) => markup`<p class="caution">${label}. ${help}</p>`);
    return card(
      index + 1,
      markup`<h3>Group ${index + 1}</h3><p>${groupDirection(group, analysis, settings)}</p><p class="help">${size}${steadiness}</p>${caution}`,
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

function described(row: PredictorResult): Part {
  const details = [orStandIns(row, 6), termDetail(row)].filter(Boolean);
  return [
    name(row.name),
    details.map((detail) => markup`<div class="help">${detail}</div>`),
    predictorCautions(row).map(({ label }) => markup`<div class="caution">${label}</div>`),
  ];
}

export function predictorTable({ analysis, settings }: FinishedRun): Part {
  const shown = new Set(analysis.pairs.names);
  const rows = analysis.predictors.filter((predictor) => shown.has(predictor.name));
  if (rows.length === 0) return null;

  const figures = predictorColumns(analysis, settings).map(
    ({ label, cell, hasInterval }): TableColumn<PredictorResult> => ({
      heading: hasInterval ? `${label} (95% interval)` : label,
      numeric: true,
      cell(row) {
        const [value, interval] = cell(row);
        return [value, Boolean(hasInterval && interval) && markup`<div class="help">${interval!}</div>`];
      },
    }),
  );
  const place = (row: PredictorResult): Part =>
    row.group === null ? markup`<span class="help number">${standing(row, analysis)}</span>` : groupMark(row.group);
  const others = analysis.predictors.length - rows.length;
  const labels = new Set(rows.flatMap((row) => [predictorCautions(row), doubtLabel(row) ?? []].flat()));
  const footnotes = [
    ...[...labels].map(({ label, help }) => `${label}: ${help}`),
    ...(others > 0
      ? [`Not shown: ${counted(others, 'weaker predictor')}. The CSV and workbook exports list all.`]
      : []),
  ];
  return section(
    'Predictors',
    predictorTableHelp(analysis, settings),
    table(rows, [{ heading: 'Predictor', cell: described }, { heading: 'Group', cell: place }, ...figures]),
    footnotes.length > 0 && markup`<p class="help">${footnotes.join(' ')}</p>`,
  );
}
