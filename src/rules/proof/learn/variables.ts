import { setFlag } from '../../entities/belongings.ts';
import type { Item } from '../../entities/entity.ts';
import type { Facts } from '../../filters/facts.ts';
import { heldItems } from '../../filters/subjects.ts';
import { BEGINS, hourOf, MINUTES_IN_DAY, WEATHERS } from '../../living/clock.ts';
import type { QuestProgress } from '../../quests/stages.ts';
import { experienceAt } from '../../stats/levels.ts';
import { Undecided } from '../bounds.ts';
import type { Value, Variable } from '../model.ts';
import type { Stakes } from './stakes.ts';

export const ENDING = 'the ending';
/** More gold than anything costs. */
export const PLENTY = 1_000_000_000;

export const range = (least: number, most: number): number[] =>
  Array.from({ length: most - least + 1 }, (_, index) => least + index);

export const progressIn = (value: Value): QuestProgress | undefined =>
  value === '' ? undefined : (JSON.parse(String(value)) as QuestProgress);

export const plainItem = (kind: string, value = 0): Item => ({
  id: kind,
  kind,
  item: { value, modifiers: [], sockets: 0, affixes: [] },
});

/** Every variable of one game, each made when it is first asked for. */
export class Variables {
  /** The number of the zone that the party is in. */
  readonly zone: Variable<number> = { name: 'zone', values: [0] };
  /** Empty while the game goes on. Then `ENDING`, or what has gone wrong. */
  readonly ended: Variable<string> = { name: 'ended', values: ['', ENDING] };
  /** The shop that is open. */
  readonly counter: Variable<string> = { name: 'counter', values: [''] };
  private readonly made = new Map<string, Variable>();

  constructor(
    private readonly start: Facts,
    readonly stakes: Stakes,
  ) {}

  /** The first value is the one that a new game has. */
  named<T extends Value>(
    name: string,
    values: T[],
    rest: Pick<Variable<T>, 'put' | 'doubt' | 'sort'> = {},
  ): Variable<T> {
    if (!this.made.has(name)) this.made.set(name, { name, values: [...new Set(values)], ...rest });
    // One name is always asked for with one type.
    return this.made.get(name) as Variable<T>;
  }

  private yesOrNo(
    name: string,
    first = false,
    put?: (state: Facts['state']) => unknown,
    sort?: 'goods',
  ): Variable<boolean> {
    return this.named(name, [first, !first], { sort, put: (state, value) => value && put?.(state) });
  }

  private held = (kind: string) => heldItems(this.start.state).filter((item) => item.kind === kind).length;

  flag = (name: string) => this.yesOrNo(`flag ${name}`, false, (state) => setFlag(state, name));

  /** A chest or a gate is open, a brazier lit, a trigger sprung, a foe beaten. */
  used = (entity: string) => this.named(`used ${entity}`, [false, true], { sort: 'once' });

  had = (kind: string) => this.yesOrNo(`had ${kind}`, this.held(kind) > 0, (state) => state.had.push(kind), 'goods');

  /** A unique has been made, so no table gives it again. */
  found = (kind: string) => this.yesOrNo(`found ${kind}`, this.start.state.uniques.includes(kind), undefined, 'goods');

  /** It is worn, whenever it is held. */
  worn = (kind: string) => this.yesOrNo(`worn ${kind}`, this.held(kind) > 0);

  joined(hero: string): Variable<boolean> {
    const isThere = this.start.state.party.some(({ id }) => id === hero);
    return this.yesOrNo(`joined ${hero}`, isThere);
  }

  /** The spot that a cutscene has sent someone to. */
  strayed = (entity: string) => this.named<string>(`strayed ${entity}`, ['']);

  most(kind: string): number {
    const most = this.stakes.items.get(kind);
    if (most === undefined) throw new Undecided(`the ink works out the name of the item "${kind}" as it runs`);
    return most;
  }

  count(kind: string): Variable<number> {
    return this.named(`item ${kind}`, [Math.min(this.held(kind), this.most(kind)), ...range(0, this.most(kind))], {
      sort: 'goods',
      put: (state, count) => void state.bag.push(...range(1, count).map(() => plainItem(kind))),
    });
  }

  stock = (shop: string, kind: string) => this.named(`stock ${shop} ${kind}`, range(0, this.most(kind)));

  beaten(foe: string): Variable<number> {
    return this.named(`beaten ${foe}`, range(0, this.stakes.beaten.get(foe) ?? 0), {
      put: (state, count) => void (state.beaten[foe] = count),
    });
  }

  /** Its progress as JSON, or nothing before it is taken. */
  quest(id: string): Variable<string> {
    return this.named<string>(`quest ${id}`, [''], {
      put: (state, value) => {
        const progress = progressIn(value);
        if (progress) state.quests[id] = progress;
      },
    });
  }

  /** How many have begun. */
  get chapters(): Variable<number> {
    const ids = (this.start.content.game.chapters ?? []).map(({ id }) => id);
    return this.named('chapters', range(0, ids.length), {
      put: (state, count) => void (state.chapters = ids.slice(0, count)),
    });
  }

  /** Maps that no filter names are all alike, and go by no name. */
  mapValue = (map: string): string => (this.stakes.maps.has(map) ? map : '');

  get map(): Variable<string> {
    const values = [this.mapValue(this.start.state.map), '', ...this.stakes.maps];
    return this.named('map', values, { put: (state, map) => void (state.map = map) });
  }

  /** The first hour of a stretch in which nothing that the story asks about changes. */
  get hour(): Variable<number> {
    const { hour, day } = this.stakes.marks;
    const marks = [...Object.values(BEGINS), ...hour, ...(day.size + hour.size > 0 ? [0] : [])];
    const hours = marks.filter((it) => it >= 0 && it < 24).sort((a, b) => a - b);
    const now = hourOf(this.start);
    const first = hours.findLast((it) => it <= now) ?? BEGINS.night;
    return this.named('hour', this.start.content.game.clock ? [first, ...hours] : [now], {
      put: (state, value) => void (state.minutes += value * 60),
    });
  }

  /** The last stands for all that come after it. */
  get day(): Variable<number> {
    return this.named('day', range(1, Math.max(1, ...this.stakes.marks.day)), {
      put: (state, value) => void (state.minutes += (value - 1) * MINUTES_IN_DAY),
    });
  }

  get weather() {
    const { content, state } = this.start;
    const possible = WEATHERS.filter((it) => content.game.clock?.weather[it]);
    return this.named('weather', [state.weather, ...possible], { put: (it, value) => void (it.weather = value) });
  }

  get gold(): Variable<number> {
    const amounts = [...this.stakes.marks.gold].filter((it) => it > 0);
    return this.named('gold', [PLENTY, 0, ...amounts], { put: (state, value) => void (state.gold = value) });
  }

  get level(): Variable<number> {
    const { content } = this.start;
    return this.named('level', range(1, content.game.levels.length + 1), {
      put: ({ party }, level) => party.forEach(({ hero }) => (hero.experience = experienceAt(content, level))),
    });
  }
}
