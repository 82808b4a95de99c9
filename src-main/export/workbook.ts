import { utils, write } from '@e965/xlsx';
import type { WorkSheet } from '@e965/xlsx';
import { withImportNotes } from '@shared/notes';
import { familyOf, isPooled } from '@shared/settings/variants';
import { resultSentence } from '@shared/wording/answer';
import { GROUP_MEANING } from '@shared/wording/groups';
import { methodsParagraph } from '@shared/wording/methods';
import { withAdvice } from '@shared/wording/remedies';
import { estimateLabel } from '@shared/wording/variants';
import { provenanceFacts, settingFacts } from './provenance';
import type { Fact } from './provenance';
import type { ExportSource } from './source';
import { resultTables } from './tables';
import type { Rows } from './tables';

/** Excel's limit for one cell is 32,767 characters. Longer text goes on in the next cell. */
const CELL_PIECES = /.{1,16000}/gsu;
const WIDTHS = { least: 9, most: 60 };

export function workbook({ run, dataset }: ExportSource): Uint8Array {
  const { analysis, settings } = run;
  const factRows = (facts: Fact[]): Rows => facts.map(({ label, value }) => [label, value]);
  const notes = [
    withImportNotes(analysis.notes, dataset.notes),
    run.models?.notes ?? [],
    run.baselines?.notes ?? [],
  ].flat();
  const isMedian = analysis.splitCount > 1 && !isPooled(settings);
  const effect = familyOf(settings).ratio ?? `change in ${analysis.response}`;
  const summary: Rows = [
    ['Result', resultSentence(analysis, settings)],
    ['Meaning', GROUP_MEANING],
    ['Estimate', `${estimateLabel(settings)}${isMedian ? ', the median over splits' : ''}`],
    ...(analysis.fit ? [['Effect', `The ${effect} for a rise of effectPer units in the predictor`]] : []),
    ['Rows used', String(analysis.rowsUsed)],
    ...(run.annotation ? [['Annotation', run.annotation]] : []),
    ...factRows(provenanceFacts(run, dataset)),
    ['Methods', methodsParagraph(run)],
  ];
  const sheets: [string, Rows][] = [
    ['Summary', summary],
    ...resultTables(run),
    ['Notes', [['level', 'code', 'message'], ...notes.map((note) => [note.level, note.code, withAdvice(note)])]],
    ['Settings', [['setting', 'value'], ...factRows(settingFacts(run))]],
  ];

  const book = utils.book_new();
  for (const [title, rows] of sheets) utils.book_append_sheet(book, sheetOf(rows), title);
  // Without shared strings, text is stored in the form meant for the result of a formula.
  return write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true, compression: true }) as Uint8Array;
}

function sheetOf(rows: Rows): WorkSheet {
  const cells = rows.map((row) =>
    row.flatMap((cell): Rows[number] => (typeof cell === 'string' ? pieces(cell) : [cell])),
  );
  const sheet = utils.aoa_to_sheet(cells, { dense: true });
  sheet['!cols'] = cells[0].map((_, column) => {
    const lengths = cells.map((row) => (typeof row[column] === 'string' ? row[column].length + 2 : 0));
    return {
      wch: Math.min(
        WIDTHS.most,
        lengths.reduce((a, b) => Math.max(a, b), WIDTHS.least),
      ),
    };
  });
  return sheet;
}

/** The writer leaves text such as `_x0041_` as it is, which a reader would then take for the escape of "A". */
function pieces(text: string): string[] {
  return (text.match(CELL_PIECES) ?? ['']).map((piece) => piece.replace(/_(?=x[\da-f]{4})/gi, '_x005F_'));
}
