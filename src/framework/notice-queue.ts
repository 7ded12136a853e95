/** Shows notices one after another, each for the same time. */
export class NoticeQueue<Notice> {
  private readonly notices: Notice[] = [];
  private shownMs = 0;

  constructor(
    private readonly showMs: number,
    private readonly show: (notice: Notice | undefined) => void,
  ) {}

  add(notice: Notice): void {
    if (this.notices.push(notice) === 1) this.show(notice);
  }

  update(elapsedMs: number): void {
    if (this.notices.length === 0) return;
    this.shownMs += elapsedMs;
    if (this.shownMs < this.showMs) return;
    this.shownMs = 0;
    this.notices.shift();
    this.show(this.notices[0]);
  }
}
