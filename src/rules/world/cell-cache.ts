/** Values by cell, each worked out when it is first asked for. It costs nothing for cells that nobody visits. */
export class CellCache<T> {
  private readonly rows = new Map<number, Map<number, T>>();

  constructor(private readonly compute: (x: number, y: number) => T) {}

  get(x: number, y: number): T {
    let row = this.rows.get(y);
    if (!row) this.rows.set(y, (row = new Map<number, T>()));
    let value = row.get(x);
    if (value === undefined) row.set(x, (value = this.compute(x, y)));
    return value;
  }
}
