import { z } from 'zod';
import type { Battle, Flame, Goal, Recruit, Status, Trap, Turn, Unit } from '../../combat/battle.ts';
import type { Field, FieldTile } from '../../combat/field.ts';
import { temperament, type Phase } from '../../content/definitions/fighters.ts';
import { isTileEffect, skill, type FighterEffect } from '../../content/definitions/skills.ts';
import { status } from '../../content/definitions/statuses.ts';
import { MAP_SURFACES } from '../../content/tiled-classes.ts';
import { STAT_NAMES } from '../../stats/stat-names.ts';
import type { Course, Setting } from '../stored-fight.ts';
import { facing, number, shaped, tally, text, texts, yesOrNo, type Fields, type OfKind, type Part } from './parts.ts';

export const side = z.enum(['party', 'foes']);
const cell = z.object({ x: z.int32(), y: z.int32() });

const phase = shaped<Phase>({
  below: number,
  says: text,
  skills: texts.optional(),
  status: text.optional(),
  temperament: text.optional(),
});

const RECRUIT: Fields<Recruit> = {
  id: text,
  kind: text,
  side,
  name: text,
  letter: text.optional(),
  role: text.optional(),
  figure: text,
  tags: texts,
  stats: z.record(z.enum(STAT_NAMES), number),
  attacks: z.record(text, tally).optional(),
  skills: texts,
  gloam: yesOrNo,
  light: number,
  temperament: text.optional(),
  phases: z.array(phase),
  part: z.enum(['leader', 'ward']).optional(),
  summoner: text.optional(),
};

const recruit = shaped<Recruit>(RECRUIT);

const units = z.array(
  shaped<Unit>({
    ...RECRUIT,
    health: number,
    lowest: number,
    cell,
    facing,
    cooldowns: tally,
    statuses: z.array(shaped<Status>({ id: text, turns: number, by: text.optional() })),
    doused: yesOrNo,
    omen: shaped<Part<Unit, 'omen'>>({ skill: text, offset: cell }).optional(),
    readyAt: number,
    hastenedIn: number.optional(),
  }),
);

const onFighters = skill.shape.effects.refine((all) => !all.some(isTileEffect)) as z.ZodType<FighterEffect[]>;

const props = z.array(
  z.union([
    shaped<Flame>({
      kind: z.enum(['lantern', 'brazier']),
      cell,
      radius: number,
      lit: yesOrNo,
      entity: text.optional(),
    }),
    shaped<Trap>({ kind: z.literal('trap'), cell, side, by: text, skill: text, effects: onFighters }),
  ]),
);

const goal = z.union([
  shaped<OfKind<Goal, 'rout'>>({ kind: z.enum(['rout', 'leader', 'braziers']) }),
  shaped<OfKind<Goal, 'survive'>>({ kind: z.enum(['survive', 'protect']), rounds: number.optional() }),
  shaped<OfKind<Goal, 'reach'>>({ kind: z.literal('reach'), cells: z.array(cell), heroes: number }),
]);

const turn: z.ZodType<Turn> = shaped<Turn>({
  unit: text,
  moved: yesOrNo,
  acted: yesOrNo,
  faced: yesOrNo.optional(),
  before: shaped<Part<Turn, 'before'>>({ units, props, quietSince: number, turn: z.lazy(() => turn) }).optional(),
});

const tile = shaped<FieldTile>({
  cost: number.min(0),
  height: number,
  opaque: yesOrNo,
  lit: yesOrNo,
  walls: z.array(facing),
  screens: z.array(facing).optional(),
  surface: z.enum(MAP_SURFACES).optional(),
});

const field = shaped<Field>({
  area: cell.extend({ width: z.int().min(1), height: z.int().min(1) }),
  tiles: z.array(tile),
  throughWalls: yesOrNo.optional(),
  apart: yesOrNo.optional(),
}).refine(({ area, tiles }) => tiles.length === area.width * area.height);

const SETTING: Fields<Setting> = {
  field,
  skills: z.record(text, skill),
  statuses: z.record(text, status),
  temperaments: z.record(text, temperament),
  creatures: z.record(text, recruit),
};

const COURSE: Fields<Course> = {
  encounter: text,
  ground: text,
  goal,
  foePower: number,
  raining: yesOrNo,
  inescapable: yesOrNo,
  ambush: side.optional(),
  units,
  props,
  reserves: z.array(shaped<Battle['reserves'][number]>({ round: number, recruit, near: cell })),
  supplies: tally,
  placing: z.array(cell).optional(),
  turn,
  time: number,
  round: number,
  quietSince: number,
  outcome: z.enum(['victory', 'defeat', 'fled', 'standoff']).optional(),
};

export const wholeBattle = shaped<Setting & Course>({ ...SETTING, ...COURSE });

export const laterBattle: z.ZodType<Course & Partial<Setting>> = z.object(SETTING).partial().extend(COURSE);
