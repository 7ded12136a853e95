import { SLOTS, type Slot } from '../../rules/content/definitions/items.ts';
import type { Hero } from '../../rules/entities/entity.ts';
import { definitionOf } from '../../rules/filters/subjects.ts';
import { wornIn } from '../../rules/items/equipment.ts';
import { explainStat } from '../../rules/stats/explain-stat.ts';
import { levelOf } from '../../rules/stats/levels.ts';
import { STAT_NAMES, type StatName } from '../../rules/stats/stat-names.ts';
import type { Desk, Entry, Page } from '../ledger/desk.ts';
import type { Line } from '../ledger/ledger-view.ts';
import { pictureOf } from '../pictures.ts';
import { equipEntry, wornEntries } from './item-actions.ts';

const STAT_ICONS: Record<StatName, string> = {
  health: 'heart',
  attack: 'attack',
  defence: 'defence',
  speed: 'speed',
  move: 'move',
};

/** One hero at a time: what they wear, and where each of their numbers comes from. */
export const partyPage: Page = (desk) => {
  const [hero, picker] = desk.heroPicker();
  const entries = [
    ...SLOTS.map((slot) => slotEntry(desk, hero, slot)),
    levelEntry(desk, hero),
    ...STAT_NAMES.map((stat) => statEntry(desk, hero, stat)),
  ];
  return { title: desk.words.say('pause.party'), pickers: [picker], entries };
};

function slotEntry(desk: Desk, hero: Hero, slot: Slot): Entry {
  const { game, words } = desk;
  const { say } = words;
  const worn = wornIn(game, hero, slot);
  const label = worn ? words.label(worn) : { label: say('slot.empty'), icon: words.icon('socket') };
  const fitting = () => game.state.bag.filter((item) => definitionOf(game.content, item).slot === slot);
  const choose: Page = () => ({
    title: say('slot.choose', { slot: say(`slot.${slot}`), name: hero.hero.name }),
    entries: [
      ...fitting().map((item) => ({ ...equipEntry(desk, hero, item), ...words.label(item) })),
      ...(worn ? wornEntries(desk, hero, worn) : []),
    ],
    empty: say('slot.nothing-fits'),
  });
  return {
    ...label,
    note: say(`slot.${slot}`),
    detail: () => (worn ? words.item(worn) : label),
    press: () => desk.ask(choose),
  };
}

function levelEntry({ game: { content }, words, services }: Desk, hero: Hero): Entry {
  const { say } = words;
  const level = levelOf(content, hero);
  const { experience } = hero.hero;
  const needed = content.game.levels[level - 1];
  const text = needed === undefined ? say('party.highest-level') : say('party.next-level', { experience, needed });
  const label = {
    label: content.heroes[hero.id]?.role ?? hero.hero.name,
    icon: pictureOf(services.library, 'portrait', hero.figure),
  };
  const boons = (hero.enchantments ?? []).flatMap(({ name, modifiers }) =>
    modifiers.map((it): Line => ({ text: `${words.translate(name)}: ${words.modifier(it)}`, tone: 'good' })),
  );
  return {
    ...label,
    note: say('notice.levelled', { level }),
    detail: () => ({ ...label, lines: [{ text }, ...boons] }),
  };
}

function statEntry({ game, words }: Desk, hero: Hero, stat: StatName): Entry {
  const { say } = words;
  const { value, base, growth, parts } = explainStat(game, hero, stat);
  const label = { label: say(`stat.${stat}`), icon: words.icon(STAT_ICONS[stat]) };
  const lines: Line[] = [
    { text: say('party.base', { amount: base }) },
    ...(growth > 0 ? [{ text: say('party.growth', { amount: growth }) }] : []),
    ...parts.map(({ source, modifier, counts }): Line => ({
      text: `${words.translate(source)}: ${words.modifier(modifier)}`,
      tone: counts ? 'good' : 'dim',
    })),
    { text: say('party.total', { amount: value }) },
  ];
  return { ...label, note: String(value), detail: () => ({ ...label, subtitle: say(`stat.${stat}.about`), lines }) };
}
