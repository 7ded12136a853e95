import { render, type nothing, type TemplateResult } from 'lit-html';
import styles from './tools.css?inline';

const BERTHS = ['console', 'frames', 'trace', 'notice'] as const;
type Berth = (typeof BERTHS)[number];

/** The layer over all others in which the tools show. The page has neither it nor its styles until one does. */
export class Dock {
  private berths: Map<Berth, HTMLElement> | undefined;

  constructor(private readonly parent: HTMLElement) {}

  /** Gives the element that the content is in. */
  show(berth: Berth, content: TemplateResult | typeof nothing): HTMLElement {
    const element = (this.berths ??= this.build()).get(berth) ?? this.parent;
    render(content, element);
    return element;
  }

  private build(): Map<Berth, HTMLElement> {
    const layer = Object.assign(document.createElement('div'), { className: 'layer tools-dock', lang: 'en' });
    document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));
    this.parent.append(layer);
    const add = (berth: Berth) =>
      layer.appendChild(Object.assign(document.createElement('div'), { className: `tools-berth-${berth}` }));
    return new Map(BERTHS.map((berth) => [berth, add(berth)]));
  }
}
