import { groupColour, inkOn } from '@shared/figures/palette';
import type { Note } from '@shared/notes';
import { withAdvice } from '@shared/wording/remedies';
import { markup } from '../markup';
import type { Markup, Part } from '../markup';
import type { Fact } from '../provenance';

export function section(title: string, help: string | null, ...content: Part[]): Markup {
  return markup`<section><h2>${title}</h2>${help !== null && markup`<p class="help">${help}</p>`}${content}</section>\n`;
}

/** A section that is short enough to keep on one printed page. */
export function shortSection(title: string, help: string | null, ...content: Part[]): Markup {
  return markup`<div class="whole">${section(title, help, ...content)}</div>`;
}

export function groupMark(group: number): Markup {
  const colour = groupColour(group);
  return markup`<span class="mark" style="background:${colour};color:${inkOn(colour)}">${group}</span>`;
}

export interface TableColumn<Row> {
  heading: string;
  cell: (row: Row) => Part;
  numeric?: boolean;
}

export function table<Row>(rows: Row[], columns: TableColumn<Row>[]): Markup {
  const kind = ({ numeric }: TableColumn<Row>): string => (numeric ? 'number' : 'text');
  const head = columns.map((column) => markup`<th scope="col" class="${kind(column)}">${column.heading}</th>`);
  const body = rows.map(
    (row) =>
      markup`<tr>${columns.map((column) => markup`<td class="${kind(column)}">${column.cell(row)}</td>`)}</tr>\n`,
  );
  return markup`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

export const name = (text: string): Markup => markup`<bdi class="name">${text}</bdi>`;

export function noteList(notes: Note[]): Part {
  const warningsFirst = [...notes].sort((a, b) => Number(b.level === 'warning') - Number(a.level === 'warning'));
  const items = warningsFirst.map(
    (note) =>
      markup`<li class="${note.level}">${note.level === 'warning' && markup`<b>Warning.</b> `}${withAdvice(note)}</li>`,
  );
  return notes.length > 0 && markup`<ul class="notes">${items}</ul>`;
}

/** A value longer than this takes the width of both columns. */
const LONG_VALUE = 48;

export function factList(facts: Fact[]): Markup {
  const items = facts.map(
    ({ label, value, changed }) =>
      markup`<div class="${value.length > LONG_VALUE && 'long'}"><dt>${label}</dt><dd class="${changed ? 'changed' : ''}">${value}</dd></div>`,
  );
  return markup`<dl class="facts">${items}</dl>`;
}
