import { html, nothing } from 'lit-html';
import { keyed } from 'lit-html/directives/keyed.js';
import { NoticeQueue } from '../framework/notice-queue.ts';
import { ViewController, type View } from '../framework/ui/view-controller.ts';
import { worldOf } from '../rules/context.ts';
import type { WorldMessage } from '../rules/messages.ts';
import { pictureOf } from '../screens/pictures.ts';
import type { Services } from '../services/services.ts';
import type { Run } from './run.ts';

const SHOW_MS = 2200;

interface Notice {
  kind: 'place' | 'gold' | 'item' | 'goal' | 'lamp';
  text: string;
  detail?: string;
  icon?: string;
}

const noticeView: View<Notice | undefined> = (notice) =>
  html`<div class="notices" role="status">
    ${keyed(
      notice,
      notice
        ? html`<p class="notice who ${notice.kind}">
            ${notice.icon ? html`<img class="icon" src=${notice.icon} alt="" />` : html`<span class="icon ${notice.kind}"></span>`}
            <span>${notice.text}<small>${notice.detail}</small></span>
          </p>`
        : nothing,
    )}
  </div>`;

/** Tells the player, one thing at a time, where they are and what they have gained. It outlasts each mode. */
export class Notices extends ViewController<Notice | undefined> {
  protected readonly view = noticeView;
  private showing: Notice | undefined;
  private readonly queue = new NoticeQueue<Notice>(SHOW_MS, (notice) => {
    this.showing = notice;
    if (notice?.kind === 'goal') this.services.audio.play('goal');
    this.refresh();
  });

  constructor(
    private readonly services: Services,
    private readonly run: Run,
  ) {
    super();
    const hear = (message: WorldMessage) => {
      const notice = this.noticeOf(message);
      if (notice) this.queue.add(notice);
    };
    this.scope.defer(run.messages.subscribe(hear));
  }

  update(elapsedMs: number): void {
    this.queue.update(elapsedMs);
  }

  protected model(): Notice | undefined {
    return this.showing;
  }

  private noticeOf(message: WorldMessage): Notice | undefined {
    const { library, catalogue } = this.services;
    const { say } = catalogue;
    switch (message.type) {
      case 'arrived': {
        const { title } = worldOf(this.run).properties;
        return title === undefined ? undefined : { kind: 'place', text: title };
      }
      case 'gained-gold':
        return { kind: 'gold', text: say('gold', { amount: message.amount }) };
      case 'gained-item': {
        const { name, description, icon } = this.run.content.items[message.item] ?? { name: message.item };
        return {
          kind: 'item',
          text: say('explore.found', { name }),
          detail: description,
          icon: pictureOf(library, 'icon', icon),
        };
      }
      case 'goal-met':
        return { kind: 'goal', text: say('explore.goal-met', { goal: message.goal }) };
      case 'kindled':
        return { kind: 'lamp', text: say('explore.checkpoint') };
      default:
        return undefined;
    }
  }
}
