import { unitAt, unitNamed, type Battle } from '../../../rules/combat/battle.ts';
import { same, subtract } from '../../../rules/vector.ts';
import { describeBearing } from '../../../screens/words/bearing.ts';
import type { Wording } from '../../../services/catalogue.ts';
import type { Deliberation } from '../player/deliberation.ts';
import type { ForecastModel } from './combat-hud-view.ts';
import { conditionsOf, factsOf } from './inspection.ts';

/** All that the eye gets from the cursor's tile, for the ear: who is there, where it is, and what confirming would do. */
export function describeCursor(
  wording: Wording,
  battle: Battle,
  { cursor, subject, tiles }: Deliberation,
  forecast: ForecastModel | undefined,
): string[] {
  const { say } = wording;
  const [unit, hero] = [unitAt(battle, cursor), unitNamed(battle, subject ?? battle.turn.unit)];
  const who = unit && [
    say(`battle.cursor.${unit.side}`, { name: unit.name, health: unit.health, most: unit.stats.health }),
    say('battle.cursor.facing', { way: say(`tile.side.${unit.facing}`) }),
    ...conditionsOf(wording, battle, unit).map(({ name }) => name),
  ];
  const where = describeBearing(say, subtract(cursor, hero.cell));
  const isPlace = tiles.some(({ kind, cell }) => kind === 'placing' && same(cell, cursor));
  const outcome = forecast && [
    forecast.heading,
    ...(forecast.refusal ? [forecast.refusal] : []),
    ...forecast.rows.map(({ name, text }) => [name, text].filter(Boolean).join(' ')),
  ];
  return [
    ...(who ?? []),
    ...(unit === hero ? [] : [say('battle.cursor.from', { where, name: hero.name })]),
    ...(isPlace ? [say('battle.cursor.placing')] : []),
    ...factsOf(say, battle, cursor),
    ...(outcome ?? []),
  ];
}
