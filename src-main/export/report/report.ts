import font from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline';
import { withImportNotes } from '@shared/notes';
import type { Dataset, FinishedRun } from '@shared/project';
import type { Diagnostics } from '@shared/results/diagnostics';
import { comparesFactors, estimatorOf } from '@shared/settings/variants';
import { basisSentences, fitSentences, resultSentences, SAID_BY_ANSWER } from '@shared/wording/answer';
import { GROUP_MEANING } from '@shared/wording/groups';
import { methodsParagraph, PAPER } from '@shared/wording/methods';
import { routeWords } from '@shared/wording/variants';
import { formatCount } from '@shared/words';
import { Markup, markup } from '../markup';
import type { Part } from '../markup';
import { provenanceFacts, settingFacts } from '../provenance';
import { associationFigures, regressionFigures, stabilityFigures } from './figures';
import { groupCards, predictorTable, worthTrying } from './groups';
import { baselineSection, modelSection } from './models';
import { factList, noteList, section, shortSection } from './parts';
import style from './report.css?raw';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:";
const FONT = `/* Inter, by the Inter Project Authors, under the SIL Open Font License 1.1 */
@font-face { font-family: 'Inter Variable'; font-weight: 100 900; src: url(${font}) format('woff2'); }\n`;

/** One page that needs no other file, no script and no network. */
export function reportHtml(run: FinishedRun, dataset: Dataset, diagnostics: Diagnostics | null = null): string {
  const notes = withImportNotes(run.analysis.notes, dataset.notes).filter(({ code }) => !SAID_BY_ANSWER.includes(code));
  const sections = [
    groupCards(run),
    recipe(run),
    notes.length > 0 && section('Notes', null, noteList(notes)),
    worthTrying(run),
    associationFigures(run),
    predictorTable(run),
    regressionFigures(run, diagnostics),
    stabilityFigures(run),
    modelSection(run),
    baselineSection(run),
    shortSection('Methods', null, markup`<p>${methodsParagraph(run)}</p><p class="help">${PAPER}</p>`),
    shortSection('Settings', 'Those in bold differ from the defaults.', factList(settingFacts(run))),
    shortSection('Provenance', null, factList(provenanceFacts(run, dataset))),
  ];
  return markup`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${run.name} · Predictors of ${run.analysis.response}</title>
<style>${new Markup(FONT + style)}</style>
</head>
<body>
<main>
${opening(run, dataset)}
${sections}
</main>
</body>
</html>
`.text;
}

/** The steps that changed the table before the analysis. */
function recipe({ settings: { compute, where } }: FinishedRun): Part {
  const steps = [
    ...compute.map((text) => ({ label: 'Computed column', value: text })),
    ...where.map((text) => ({ label: 'Row filter', value: text })),
  ];
  return steps.length > 0 && shortSection('Changes to the table', null, factList(steps));
}

function opening(run: FinishedRun, dataset: Dataset): Markup {
  const { analysis, settings, annotation } = run;
  const { rowsUsed, rowsTotal, groups } = analysis;
  const stable = formatCount(analysis.predictors.filter((predictor) => predictor.stable).length);
  const count = (label: string, value: string): Markup => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`;
  const counts = [
    count('Rows used', formatCount(rowsUsed) + (rowsUsed < rowsTotal ? ` of ${formatCount(rowsTotal)}` : '')),
    count(comparesFactors(settings) ? 'Factors' : 'Candidate predictors', formatCount(analysis.candidates)),
    estimatorOf(settings).splits && count('Splits', formatCount(analysis.splitCount)),
    count(routeWords(settings).kept, stable),
    count('Groups', formatCount(groups.length)),
  ];
  return markup`<header>
<p class="brand">Kindred report</p>
<h1>Predictors of ${analysis.response}</h1>
<p class="help">${dataset.name} · ${run.name} · ${run.createdAt.slice(0, 10)}</p>
<p class="answer">${resultSentences(analysis, settings).join(' ')}</p>
<p class="basis">${[...fitSentences(analysis), ...basisSentences(analysis, settings)].join(' ')}</p>
${groups.length > 0 && markup`<p class="help">${GROUP_MEANING}</p>`}
${annotation !== '' && markup`<p class="annotation">${annotation}</p>`}
<dl class="counts">${counts}</dl>
</header>`;
}
