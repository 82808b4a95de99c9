import { agreementMap } from '@shared/figures/agreement-map';
import { figureCaptions } from '@shared/figures/captions';
import { intervalPlot } from '@shared/figures/interval-plot';
import { networkFigure } from '@shared/figures/network-figure';
import { runScene } from '@shared/figures/network-scene';
import { selectionFrequencies } from '@shared/figures/selection-frequencies';
import { splitMap } from '@shared/figures/split-map';
import { toSvg } from '@shared/figures/svg';
import type { Figure } from '@shared/figures/svg';
import { LIGHT } from '@shared/figures/theme';
import type { FinishedRun } from '@shared/project';
import { estimateLabel } from '@shared/wording/variants';
import { Markup, markup } from '../markup';
import type { Part } from '../markup';
import { section } from './parts';

/** The width of the report's text. */
const OPTIONS = { width: 760, theme: LIGHT };

/** Shrunk to one printed page, a taller figure could not be read, so it runs on to the next. */
const TALL = 1700;

function figure({ title, help }: { title: string; help: string }, drawing: Figure): Markup {
  const caption = markup`<figcaption><h3>${title}</h3><p class="help">${help}</p></figcaption>`;
  return markup`<figure class="${drawing.height > TALL && 'tall'}">${caption}${new Markup(toSvg(drawing, LIGHT))}</figure>\n`;
}

export function associationFigures({ analysis, settings }: FinishedRun): Part {
  if (analysis.pairs.names.length === 0) return null;
  const captions = figureCaptions(analysis);
  return section(
    'Associations',
    null,
    figure(captions.intervals, intervalPlot(analysis, estimateLabel(settings), OPTIONS)),
    analysis.groups.length > 0 &&
      figure(
        captions.network,
        networkFigure(runScene({ analysis, settings }, { view: { width: OPTIONS.width, height: 640 } }), OPTIONS),
      ),
  );
}

export function stabilityFigures({ analysis, settings }: FinishedRun): Part {
  if (analysis.pairs.names.length === 0 || analysis.splitCount === 1) return null;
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
