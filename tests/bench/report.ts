import type { Timing } from './processes';

export interface Target {
  work: string;
  target: string;
  measured: string;
  /** Null when it could not be measured here; left out for a figure that has no target. */
  met?: boolean | null;
}

export interface Findings {
  timings: (Timing & { work: string; program: string })[];
  targets: Target[];
}

const VERDICTS = new Map<Target['met'], string>([
  [true, 'met'],
  [false, '**missed**'],
  [null, 'not measured'],
]);

/** Three significant digits, with no exponent. */
export const figure = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

function markdownTable(header: string[], rows: string[][]): string {
  if (rows.length === 0) return '';
  // A work is named once, beside the first of its lines.
  const lines = rows.map(([work, ...rest], i) => [work === rows[i - 1]?.[0] ? '' : work, ...rest]);
  return `${[header, header.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n\n`;
}

export function formatFindings({ timings, targets }: Findings): string {
  return (
    markdownTable(
      ['Work', 'Program', 'Median, s', 'Processor, s', 'Peak, MB'],
      timings.map(({ work, program, seconds, processorSeconds, megabytes }) => [
        work,
        program,
        seconds.toFixed(2),
        processorSeconds?.toFixed(2) ?? 'not measured',
        megabytes?.toFixed(0) ?? 'not measured',
      ]),
    ) +
    markdownTable(
      ['Work', 'Target', 'Measured', 'Verdict'],
      targets.map(({ work, target, measured, met }) => [work, target, measured, VERDICTS.get(met) ?? '']),
    )
  );
}
