export interface Row {
  figure: string;
  ours: number | string;
  baseline?: number | string;
  /** In words. A row without one is only for information. */
  target?: string;
  met?: boolean;
}

const shown = (value: number | string = '') =>
  typeof value === 'number' ? Number(value.toPrecision(value < 1000 ? 3 : 15)).toLocaleString('en-GB') : value;

/** Prints a table in Markdown, as docs/performance.md has it. A missed target fails the run. */
export function report(heading: string, baseline: string, rows: Row[]): void {
  const lines = [
    [heading, 'Lanternfall', `Baseline: ${baseline}`, 'Target', 'Holds'],
    ...rows.map(({ figure, ours, baseline: theirs, target = '', met }) => [
      figure,
      shown(ours),
      shown(theirs),
      target,
      target && (met ? 'Yes' : 'NO'),
    ]),
  ];
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  const isFigure = (column: number) => column === 1 || column === 2;
  lines.splice(
    1,
    0,
    widths.map((width, column) => (isFigure(column) ? ':' : '').padStart(width, '-')),
  );
  const pad = (cell: string, column: number) => cell[isFigure(column) ? 'padStart' : 'padEnd'](widths[column]);
  console.log(`\n${lines.map((line) => `| ${line.map(pad).join(' | ')} |`).join('\n')}`);
  if (rows.some(({ target, met }) => target && !met)) process.exitCode = 1;
}

export const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(values.length * share) - 1)];
