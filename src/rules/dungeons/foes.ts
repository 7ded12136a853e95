import { skillsEverOf, summonedBy } from '../combat/setup/roster.ts';
import { defined, type Content } from '../content/content.ts';
import { encounter } from '../content/definitions/fighters.ts';
import type { Encounter } from '../content/schemas.ts';
import { clamp } from '../vector.ts';
import { chanceFor, draw, nth } from './chance.ts';
import { grownTo, NAMES, type Plan } from './plan.ts';

type Foe = Content['foes'][string];
type Measures = Record<'health' | 'attack' | 'experience', number>;

/** With its boss, a battle must stay within an encounter's limit. */
const MOST_FOES = 15;
/** A band of one kind is dull, so no kind makes up more than this share while there are others to draw. */
const MOST_ALIKE = 0.5;

const measuresOf = ({ stats: { health, attack }, experience }: Foe): Measures => ({ health, attack, experience });

/** A party of another size meets so many times as many foes. */
const shareOf = ({ game }: Content, partySize: number) => partySize / new Set(game.party).size;

/** How many foes, and how much tougher each must be for the fraction of one that was rounded away. */
function headcount(content: Content, { delve, depth }: Plan, partySize: number) {
  const wanted = Math.max(1, Math.floor(grownTo(delve.strength.count, depth))) * shareOf(content, partySize);
  const count = clamp(Math.round(wanted), 1, MOST_FOES);
  return { count, toughness: wanted / count };
}

/** The floor's foes, grown or shrunk together until their average is what this depth calls for. */
export function foesOf(content: Content, plan: Plan, partySize: number): Content['foes'] {
  const { delve, depth, theme, boss } = plan;
  const foeOf = (kind: string) => defined(content.foes, kind);
  const each = (measure: (name: keyof Measures) => number): Measures => ({
    health: measure('health'),
    attack: measure('attack'),
    experience: measure('experience'),
  });
  const mean = each((name) => theme.foes.reduce((sum, it) => sum + measuresOf(foeOf(it))[name], 0) / theme.foes.length);
  const target = each((name) => grownTo(delve.strength[name], depth));
  const sized = (foe: Foe, { health, attack, experience }: Measures): Foe => ({
    ...foe,
    stats: { ...foe.stats, health: Math.max(1, Math.round(health)), attack: Math.round(attack) },
    experience: Math.round(experience),
  });
  const { toughness } = headcount(content, plan, partySize);
  const named = [...theme.foes, ...(boss ? [boss.foe] : [])];
  const summoned = summonedBy(content, named.map(foeOf).flatMap(skillsEverOf));
  const foes = { ...content.foes };
  for (const kind of [...theme.foes, ...summoned]) {
    const grown = each((name) => target[name] * (mean[name] > 0 ? measuresOf(foeOf(kind))[name] / mean[name] : 1));
    foes[kind] = sized(foeOf(kind), { ...grown, health: grown.health * toughness });
  }
  if (boss) {
    foes[boss.foe] = sized(foeOf(boss.foe), {
      health: (target.health * boss.health * shareOf(content, partySize)) / 100,
      attack: (target.attack * boss.attack) / 100,
      experience: (target.experience * boss.health) / 100,
    });
  }
  return foes;
}

function bandOf(plan: Plan, id: string, count: number): string[] {
  const chance = chanceFor(plan, id);
  const band: string[] = [];
  while (band.length < count) {
    const scarce = plan.theme.foes.filter((kind) => band.filter((it) => it === kind).length + 1 <= count * MOST_ALIKE);
    band.push(draw(chance, scarce.length > 0 ? scarce : plan.theme.foes));
  }
  return band;
}

/** One for each battle room and at least one, and the boss's, by their ids. */
export function encountersOf(content: Content, plan: Plan, partySize: number): Record<string, Encounter> {
  const { delve, depth, boss, wings } = plan;
  const { count } = headcount(content, plan, partySize);
  const gold = Math.round(grownTo(delve.strength.gold, depth));
  const battles = Math.max(1, wings.flat().filter((kind) => kind === 'battle').length);
  const encounters: Record<string, Encounter> = {};
  for (const id of Array.from({ length: battles }, (_, index) => NAMES.battle(index))) {
    const foes = bandOf(plan, id, count);
    encounters[id] = encounter.parse({ name: defined(content.foes, nth(foes, 0)).name, foes, gold });
  }
  if (boss) {
    encounters[NAMES.boss] = encounter.parse({
      name: defined(content.foes, boss.foe).name,
      foes: [boss.foe, ...bandOf(plan, NAMES.boss, Math.round((count * boss.escort) / 100))],
      goal: { kind: 'leader' },
      inescapable: true,
      gold: Math.round((gold * boss.health) / 100),
      flag: NAMES.boss,
    });
  }
  return encounters;
}
