import type { Command } from '../commands.ts';
import { defined } from '../content/content.ts';
import type { Hero, Item } from '../entities/entity.ts';
import type { Facts } from '../filters/facts.ts';
import { definitionOf } from '../filters/subjects.ts';
import { checkEquip, checkSocket, wornIn } from '../items/equipment.ts';
import { checkUse } from '../items/use-item.ts';
import { hashOf } from '../recording/hash.ts';
import { statsOf } from '../stats/explain-stat.ts';
import { battleSkills, checkLearning, hasWeaponFor, knownSkills } from '../stats/skills.ts';
import { STAT_NAMES } from '../stats/stat-names.ts';

/** In points of health. An item's price stands in for what its numbers do not show. */
const WORTH = { health: 1, attack: 4, defence: 5, speed: 4, move: 4, skill: 3, gold: 0.02 };

function worthOf(game: Facts, hero: Hero, contents: Item[]): number {
  // Gems can be moved, so they are no reason to keep an item.
  const dressed = { ...hero, contents: contents.map((item) => ({ ...item, contents: [] })) };
  const stats = statsOf(game, dressed);
  const skills = knownSkills(game, hero).filter((skill) => hasWeaponFor(game, dressed, skill));
  return (
    STAT_NAMES.reduce((sum, stat) => sum + stats[stat] * WORTH[stat], 0) +
    skills.length * WORTH.skill +
    contents.reduce((sum, { item }) => sum + item.value * WORTH.gold, 0)
  );
}

/** Whom some items would do most good, if anyone. */
export function bestUpgrade(game: Facts, items: readonly Item[]): { hero: Hero; item: Item; gain: number } | undefined {
  const upgrades = game.state.party.flatMap((hero) => {
    const worn = hero.contents ?? [];
    const now = worthOf(game, hero, worn);
    return items
      .filter((item) => !checkEquip(game, hero, item))
      .map((item) => {
        const old = wornIn(game, hero, definitionOf(game.content, item).slot);
        return { hero, item, gain: worthOf(game, hero, [...worn.filter((it) => it !== old), item]) - now };
      });
  });
  return upgrades.filter(({ gain }) => gain > 0.01).sort((a, b) => b.gain - a.gain)[0];
}

/** The next thing to put on, or gem to move. */
export function dressCommand(game: Facts): Command | undefined {
  const { bag, party } = game.state;
  const upgrade = bestUpgrade(game, bag);
  if (upgrade) return { type: 'equip', hero: upgrade.hero.id, item: upgrade.item.id };
  const spare = bag.find(({ contents = [] }) => contents.length > 0);
  if (spare) return { type: 'unsocket', item: spare.id };
  for (const item of party.flatMap(({ contents = [] }) => contents)) {
    const gem = bag.find((it) => !checkSocket(game, it, item));
    if (gem) return { type: 'socket', gem: gem.id, item: item.id };
  }
  return undefined;
}

/** At first, the skills that a hero began with and the newest. Each defeat deals another hand. */
function skillsWanted(game: Facts, hero: Hero, setbacks: number): string[] {
  const [plain = '', ...others] = knownSkills(game, hero);
  const given = defined(game.content.heroes, hero.id).skills;
  const usable = others.filter((skill) => hasWeaponFor(game, hero, skill));
  const usual = [...usable.filter((it) => given.includes(it)), ...usable.filter((it) => !given.includes(it)).reverse()];
  const lotOf = (skill: string) => hashOf([skill, setbacks]);
  const dealt = setbacks < 2 ? usual : usual.sort((a, b) => (lotOf(a) < lotOf(b) ? -1 : 1));
  return [plain, ...dealt].slice(0, game.content.game.carried);
}

/** The next skill to learn, to leave behind or to carry. */
export function trainCommand(game: Facts, setbacks: number): Command | undefined {
  for (const hero of game.state.party) {
    const learnable = defined(game.content.heroes, hero.id).learns.find((it) => !checkLearning(game, hero, it));
    if (learnable !== undefined) return { type: 'learn', hero: hero.id, skill: learnable };
    const [wanted, carried] = [skillsWanted(game, hero, setbacks), battleSkills(game, hero)];
    const [extra, missing] = [carried.find((it) => !wanted.includes(it)), wanted.find((it) => !carried.includes(it))];
    if (extra !== undefined) return { type: 'stow', hero: hero.id, skill: extra };
    if (missing !== undefined) return { type: 'carry', hero: hero.id, skill: missing };
  }
  return undefined;
}

/** Food for a hero, or a coat for a weapon, that has had none. */
export function fortifyCommand(game: Facts): Command | undefined {
  const { bag, party } = game.state;
  for (const target of party.flatMap((hero) => [hero, ...(hero.contents ?? [])])) {
    const { enchantments = [] } = target;
    const isNew = ({ kind }: Item) => enchantments.every(({ source }) => source !== kind && !target.item);
    const item = bag.find((it) => isNew(it) && !checkUse(game, it, target));
    if (item) return { type: 'use-item', item: item.id, target: target.id };
  }
  return undefined;
}
