import { html, nothing } from 'lit-html';
import { keyed } from 'lit-html/directives/keyed.js';
import { NoticeQueue } from '../framework/notice-queue.ts';
import { ViewController, type View } from '../framework/ui/view-controller.ts';
import { defined } from '../rules/content/content.ts';
import { worldOf } from '../rules/context.ts';
import { definitionOf } from '../rules/filters/subjects.ts';
import type { WorldMessage } from '../rules/messages.ts';
import { entitiesHere } from '../rules/state.ts';
import { pictureOf } from '../screens/pictures.ts';
import type { Services } from '../services/services.ts';
import type { Play } from './play-mode.ts';
import type { Run } from './run.ts';

const durationOf = ({ kind }: Notice) => (kind === 'chapter' ? 4000 : 2000);

interface Notice {
  kind: 'place' | 'chapter' | 'gold' | 'item' | 'goal' | 'lamp' | 'level' | 'lock' | 'sun' | 'moon' | 'rain' | 'fog';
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
  private last: WorldMessage['type'] | undefined;
  private showing: Notice | undefined;
  private readonly queue = new NoticeQueue<Notice>(durationOf, (notice) => {
    this.showing = notice;
    if (notice?.kind === 'goal' || notice?.kind === 'level') this.sounds.play('goal');
    this.refresh();
  });

  constructor(
    private readonly services: Services,
    private readonly run: Run,
    private readonly sounds: Play['sounds'],
  ) {
    super();
    const hear = (message: WorldMessage) => {
      // The results have just shown a battle's gold.
      const isOld = message.type === 'gained-gold' && this.last === 'battle-left';
      this.last = message.type;
      const notice = isOld ? undefined : this.noticeOf(message);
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
    const { say, translate } = catalogue;
    const { content } = this.run;
    switch (message.type) {
      case 'arrived': {
        const { title } = worldOf(this.run).properties;
        const detail = this.run.floor && say('delve.floor', { depth: this.run.floor.depth });
        return title === undefined ? undefined : { kind: 'place', text: translate(title), detail };
      }
      case 'chapter-begun': {
        const { chapters = [] } = content.game;
        const index = chapters.findIndex(({ id }) => id === message.chapter);
        const text = translate(chapters[index]?.name ?? '');
        return { kind: 'chapter', text, detail: say('notice.chapter', { number: index + 1 }) };
      }
      case 'joined': {
        const { name, role, figure } = defined(content.heroes, message.hero);
        const icon = pictureOf(library, 'portrait', figure);
        return { kind: 'level', text: say('notice.joined', { name }), detail: role && translate(role), icon };
      }
      case 'gained-gold':
        return { kind: 'gold', text: say('gold', { amount: message.amount }) };
      case 'gained-item': {
        const { name, item: kind } = message;
        const { description, icon } = definitionOf(content, { kind });
        return {
          kind: 'item',
          text: say('explore.found', { name }),
          detail: translate(description),
          icon: pictureOf(library, 'icon', icon),
        };
      }
      case 'goal-met':
        return { kind: 'goal', text: say('explore.goal-met', { goal: message.goal }) };
      case 'kindled':
        return this.run.state.lamps.some(({ id }) => id === message.entity)
          ? { kind: 'lamp', text: say('explore.checkpoint') }
          : undefined;
      case 'quest-taken':
      case 'quest-done':
        return {
          kind: 'goal',
          text: say(`notice.${message.type}`, { name: content.quests[message.quest]?.name ?? '' }),
        };
      case 'levelled':
        return { kind: 'level', text: say('notice.levelled', message), detail: say('notice.levelled.about') };
      case 'locked': {
        const detail = message.key && say('item.needs', { what: definitionOf(content, { kind: message.key }).name });
        return { kind: 'lock', text: say('notice.locked'), detail };
      }
      case 'switched': {
        const { gate, on } = entitiesHere(this.run.state).find(({ id }) => id === message.entity) ?? {};
        return gate?.opensWhen === undefined
          ? undefined
          : { kind: 'lock', text: say(on ? 'notice.gate-opens' : 'notice.gate-shuts') };
      }
      case 'wore-off':
        return { kind: 'item', text: say('notice.wore-off', message) };
      case 'weather-changed': {
        const { weather } = message;
        const notice: Notice = {
          kind: weather === 'clear' ? 'sun' : weather,
          text: say(`weather.${weather}`),
          detail: say(`weather.${weather}.about`),
        };
        return worldOf(this.run).isOutdoors ? notice : undefined;
      }
      case 'rested':
        return {
          kind: message.until === 'night' ? 'moon' : 'sun',
          text: say('notice.rested'),
          detail: content.game.clock && say(`time.${message.until}.about`),
        };
      default:
        return undefined;
    }
  }
}
