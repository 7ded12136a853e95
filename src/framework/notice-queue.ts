/** Shows notices one after another. */
export class NoticeQueue<Notice> {
  private readonly notices: Notice[] = [];
  private shownMs = 0;

  constructor(
    private readonly showMs: number | ((notice: Notice) => number),
    private readonly show: (notice: Notice | undefined) => void,
  ) {}

  add(notice: Notice): void {
    if (this.notices.push(notice) === 1) this.show(notice);
  }

  update(elapsedMs: number): void {
    const [notice] = this.notices;
    if (notice === undefined) return;
    this.shownMs += elapsedMs;
    if (this.shownMs < (typeof this.showMs === 'number' ? this.showMs : this.showMs(notice))) return;
    this.shownMs = 0;
    this.notices.shift();
    this.show(this.notices[0]);
  }
}
