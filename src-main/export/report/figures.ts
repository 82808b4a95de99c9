import { agreementMap } from '@shared/figures/agreement-map';
import { effectPlot } from '@shared/figures/effect-plot';
import { fitPlots } from '@shared/figures/fit-plots';
import { intervalPlot } from '@shared/figures/interval-plot';
import { networkFigure } from '@shared/figures/network-figure';
import { runScene } from '@shared/figures/network-scene';
import { selectionFrequencies } from '@shared/figures/selection-frequencies';
import { splitMap } from '@shared/figures/split-map';
import { toSvg } from '@shared/figures/svg';
import type { Figure } from '@shared/figures/svg';
import { LIGHT } from '@shared/figures/theme';
import type { FinishedRun } from '@shared/project';
import type { Diagnostics } from '@shared/results/diagnostics';
import { figureCaptions } from '@shared/wording/captions';
import type { Caption } from '@shared/wording/captions';
import {
  effectHelp,
  influenceColumns,
  influenceSentence,
  regressionSentences,
  sampleSentence,
} from '@shared/wording/regression';
import { estimateLabel } from '@shared/wording/variants';
import { formatCount } from '@shared/words';
import { sort } from 'd3-array';
import { Markup, markup } from '../markup';
import type { Part } from '../markup';
import { section, table } from './parts';

/** The width of the report's text. */
const OPTIONS = { width: 760, theme: LIGHT };

/** Shrunk to one printed page, a taller figure could not be read, so it runs on to the next. */
const TALL = 1700;
const MOST_EFFECTS = 4;

function figure({ title, help }: Caption, drawing: Figure): Markup {
  const caption = markup`<figcaption><h3>${title}</h3><p class="help">${help}</p></figcaption>`;
  return markup`<figure class="${drawing.height > TALL && 'tall'}">${caption}${new Markup(toSvg(drawing, LIGHT))}</figure>\n`;
}

export function associationFigures(run: FinishedRun): Part {
  const { analysis, settings } = run;
  if (analysis.pairs.names.length === 0) return null;
  const scene = runScene(run, { view: { width: OPTIONS.width, height: 640 } });
  const network = {
    title: 'The network',
    help: 'The strongest groups are on top, and each group’s strongest member is in bold.',
  };
  return section(
    'Associations',
    null,
    analysis.groups.length > 0 && figure(network, networkFigure(scene, OPTIONS)),
    figure(figureCaptions(analysis).intervals, intervalPlot(analysis, estimateLabel(settings), OPTIONS)),
  );
}

/** The plots of the fit, its influential rows, and the plots of its strongest predictors. */
export function regressionFigures(run: FinishedRun, diagnostics: Diagnostics | null): Part {
  if (!diagnostics) return null;
  const { analysis, settings } = run;
  const { influential, rows, terms } = diagnostics;
  const columns = influenceColumns(analysis, settings, diagnostics);
  const influence = table(
    [...influential.keys()],
    [
      { heading: 'Row', cell: (at) => formatCount(rows[influential[at].point] + 1) },
      ...columns.map(({ label, cells }) => ({ heading: label, cell: (at: number) => cells[at], numeric: true })),
    ],
  );
  const strongest = sort(analysis.predictors, ({ estimate }) => -Math.abs(estimate))
    .flatMap(({ name, stable }) => terms.filter((term) => stable && term.name === name))
    .slice(0, MOST_EFFECTS);
  return section(
    'The regression',
    [...regressionSentences(analysis, settings), sampleSentence(diagnostics)].join(' '),
    fitPlots(run, diagnostics).map((plot) => figure(plot, plot.draw(OPTIONS))),
    markup`<p class="help">${influenceSentence(diagnostics)}</p>`,
    influential.length > 0 && influence,
    strongest.map((term, at) =>
      figure(
        { title: `${analysis.response} against ${term.name}`, help: at === 0 ? effectHelp(settings) : '' },
        effectPlot(run, diagnostics, term, OPTIONS),
      ),
    ),
  );
}

export function stabilityFigures({ analysis, settings }: FinishedRun): Part {
  if (analysis.pairs.names.length === 0 || analysis.splitCount < 2) return null;
  const captions = figureCaptions(analysis);
  const several = analysis.predictors.filter(({ stable }) => stable).length > 1;
  return section(
    'Stability',
    null,
    figure(captions.frequencies, selectionFrequencies(analysis, settings.threshold, OPTIONS)),
    several && figure(captions.splitMap, splitMap(analysis, OPTIONS)),
    several && figure(captions.agreement, agreementMap(analysis, OPTIONS)),
  );
}
