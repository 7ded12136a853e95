/**
 * Reads a drawing: a character for each cell, with a space between each two.
 * In place of that space, `|` is a thin wall and `:` a fence.
 */
export function readDrawing(drawing: string) {
  const rows = drawing
    .trim()
    .split('\n')
    .map((row) => row.trim());
  const cells = rows.flatMap((row, y) =>
    Array.from({ length: (row.length + 1) / 2 }, (_, x) => ({ x, y, mark: row[x * 2], after: row[x * 2 + 1] ?? ' ' })),
  );
  const [width, height] = [(rows[0].length + 1) / 2, rows.length];
  if (cells.length !== width * height) throw new Error(`The rows differ in length:\n${drawing}`);
  return { cells, width, height };
}

export const at = (x: number, y = 0) => ({ x, y });
