import { html, type TemplateResult } from 'lit-html';
import type { Say } from '../../services/catalogue.ts';
import type { Button } from './button.ts';

/** A button that copies a link to this page with one parameter, and a line that says whether it did. */
export class LinkCopier {
  private last: { value: string; link: string; isCopied: boolean } | undefined;

  constructor(
    private readonly parameter: 'delve' | 'room',
    private readonly say: Say,
    private readonly redraw: () => void,
  ) {}

  button(value: string): Button {
    return { label: this.say('delve.copy'), disabled: value === '', press: () => void this.copy(value) };
  }

  /** The link is shown either way, so that it can be copied by hand where the browser refuses. */
  status(value: string): TemplateResult {
    const last = this.last?.value === value ? this.last : undefined;
    const words = last && this.say(last.isCopied ? 'delve.copied' : 'delve.not-copied');
    return html`<p class="shared-link" role="status">${last && html`${words} <span>${last.link}</span>`}</p>`;
  }

  private async copy(value: string): Promise<void> {
    const link = new URL(`?${this.parameter}=${encodeURIComponent(value)}`, location.href).href;
    // A page that is not served securely has no clipboard at all.
    const isCopied = await Promise.resolve()
      .then(() => navigator.clipboard.writeText(link))
      .then(
        () => true,
        () => false,
      );
    this.last = { value, link, isCopied };
    this.redraw();
  }
}
