import { html, type TemplateResult } from 'lit-html';
import type { Say } from '../../services/catalogue.ts';
import type { Button } from '../parts/button.ts';

/** A button that copies the link to a seed, and a line that says whether it did. */
export class SeedLink {
  private last: { seed: string; link: string; isCopied: boolean } | undefined;

  constructor(
    private readonly say: Say,
    private readonly redraw: () => void,
  ) {}

  button(seed: string): Button {
    return { label: this.say('delve.copy'), disabled: seed === '', press: () => void this.copy(seed) };
  }

  /** The link is shown either way, so that it can be copied by hand where the browser refuses. */
  status(seed: string): TemplateResult {
    const last = this.last?.seed === seed ? this.last : undefined;
    const words = last && this.say(last.isCopied ? 'delve.copied' : 'delve.not-copied');
    return html`<p class="seed-link" role="status">${last && html`${words} <span>${last.link}</span>`}</p>`;
  }

  private async copy(seed: string): Promise<void> {
    const link = new URL(`?delve=${encodeURIComponent(seed)}`, location.href).href;
    // A page that is not served securely has no clipboard at all.
    const isCopied = await Promise.resolve()
      .then(() => navigator.clipboard.writeText(link))
      .then(
        () => true,
        () => false,
      );
    this.last = { seed, link, isCopied };
    this.redraw();
  }
}
