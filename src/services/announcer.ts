/** Enough for a whole round at instant speed, which a screen reader may take a while to get through. */
const LINES_KEPT = 60;

/** Tells a screen reader what the canvas shows. Its region is there from the first, since a new one is not read. */
export class Announcer {
  private readonly log = Object.assign(document.createElement('div'), { className: 'unseen', role: 'log' });

  constructor(host: HTMLElement) {
    host.append(this.log);
  }

  announce(text: string | undefined): void {
    if (!text) return;
    this.log.append(Object.assign(document.createElement('p'), { textContent: text }));
    if (this.log.childElementCount > LINES_KEPT) this.log.firstElementChild?.remove();
  }

  clear(): void {
    this.log.replaceChildren();
  }
}
