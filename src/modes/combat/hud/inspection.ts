import { standing, type Battle, type Unit } from '../../../rules/combat/battle.ts';
import { costAt, heightAt, isDeepWater, isFloor, surfaceAt, tileAt } from '../../../rules/combat/field.ts';
import { isLit, isShrouded } from '../../../rules/combat/light.ts';
import { propAt } from '../../../rules/combat/props.ts';
import { omenCells } from '../../../rules/combat/resolve-skill.ts';
import { isCoveredOn } from '../../../rules/combat/sight.ts';
import { definitionOf, hasStatus, statOf } from '../../../rules/combat/statuses.ts';
import { defined } from '../../../rules/content/content.ts';
import { FACINGS } from '../../../rules/facing.ts';
import { same, type Point } from '../../../rules/vector.ts';
import { pictureOf } from '../../../screens/pictures.ts';
import type { Say, Wording } from '../../../services/catalogue.ts';
import type { Services } from '../../../services/services.ts';
import { signOf } from '../../../stage/battle/battle-stage.ts';
import type { Card, Condition } from './combat-hud-view.ts';

export const faceOf = ({ library, catalogue }: Services, { name, figure, side }: Unit) => ({
  name: catalogue.translate(name),
  side,
  portrait: pictureOf(library, 'portrait', figure),
});

/** Its statuses, and whatever else about it changes how it fights. */
export function conditionsOf({ say, translate }: Wording, battle: Battle, unit: Unit): Condition[] {
  const { statuses, omen, part, doused } = unit;
  const told = (kind: 'shrouded' | 'doused' | 'leader' | 'ward') => ({
    name: say(`condition.${kind}`),
    about: say(`condition.${kind}.about`),
  });
  const status = (id: string, turns?: number) => {
    const { name, description } = definitionOf(battle, { id });
    return {
      name: turns === undefined ? translate(name) : say('battle.status', { name, turns }),
      about: translate(description),
      sign: signOf(battle, id),
    };
  };
  const announced = omen && defined(battle.skills, omen.skill);
  return [
    ...(part ? [told(part)] : []),
    ...(isShrouded(battle, unit) ? [told('shrouded')] : []),
    ...(doused ? [told('doused')] : []),
    ...(announced
      ? [{ name: say('condition.omen', { skill: announced.name }), about: translate(announced.description) }]
      : []),
    ...(battle.raining && !hasStatus(unit, 'wet') ? [status('wet')] : []),
    ...statuses.map(({ id, turns }) => status(id, turns)),
  ];
}

export function cardOf(services: Services, battle: Battle, unit: Unit, label: string): Card {
  const { say } = services.catalogue;
  const { health: now, stats, role } = unit;
  return {
    ...faceOf(services, unit),
    label,
    health: {
      label: say('stat.health'),
      text: say('battle.health', { health: now, most: stats.health }),
      now,
      most: stats.health,
    },
    stats: (['attack', 'defence', 'move', 'speed'] as const).map((kind) => ({
      kind,
      label: say(`stat.${kind}`),
      value: statOf(battle, unit, kind),
    })),
    note: services.catalogue.translate(role),
    conditions: conditionsOf(services.catalogue, battle, unit),
  };
}

/** What there is to know of a tile, a line for each thing. */
export function factsOf(say: Say, battle: Battle, cell: Point): string[] {
  const { field, goal } = battle;
  const [surface, prop] = [surfaceAt(battle, cell), propAt(battle, cell)];
  const thing =
    prop && (prop.kind === 'trap' ? say('tile.trap') : say(`tile.${prop.kind}.${prop.lit ? 'lit' : 'cold'}`));
  if (isDeepWater(battle, cell)) return [say('tile.deep')];
  if (!isFloor(battle, cell)) return [thing ?? say(tileAt(field, cell)?.opaque ? 'tile.wall' : 'tile.obstacle')];
  const [cost, height] = [costAt(battle, cell), heightAt(field, cell)];
  const sides = FACINGS.filter((way) => isCoveredOn(field, cell, way)).map((way) => say(`tile.side.${way}`));
  const omens = standing(battle).filter((unit) => omenCells(battle, unit).some((it) => same(it, cell)));
  return [
    say(isLit(battle, cell) ? 'tile.lit' : 'tile.dark'),
    surface !== 'bare' && say(`tile.${surface}`),
    cost > 1 && say('battle.rough', { cost }),
    height > 0 && say('tile.height', { height }),
    sides.length > 0 && say('tile.cover', { sides: sides.join(', ') }),
    thing,
    goal.kind === 'reach' && goal.cells.some((it) => same(it, cell)) && say('tile.exit'),
    ...omens.map(({ name, omen }) => say('tile.omen', { name, skill: defined(battle.skills, omen?.skill ?? '').name })),
  ].filter((line) => typeof line === 'string');
}
