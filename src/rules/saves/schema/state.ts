import { z } from 'zod';
import type { Aside, HeroAside, ItemAside } from '../../aside.ts';
import { commandSchema } from '../../command-schema.ts';
import type { Direction } from '../../dialogue/cutscene.ts';
import { WEATHERS } from '../../living/clock.ts';
import type { Spoils } from '../../loot/spoils.ts';
import type { QuestProgress } from '../../quests/stages.ts';
import { DIFFICULTIES, type Activity, type KnownLamp, type Line, type Summons } from '../../state.ts';
import { isInkMemory, isJson } from '../ink-memory.ts';
import type { StoredState } from '../save.ts';
import { isCoherent, type StoredFight } from '../stored-fight.ts';
import type { StoredPlace } from '../stored-place.ts';
import { laterBattle, side, wholeBattle } from './battle.ts';
import { entity, hero, item, traces } from './entities.ts';
import { destination, facing, number, point, points, shaped, tally, text, texts, yesOrNo } from './parts.ts';
import type { OfKind } from './parts.ts';

const MEETING = { foe: text.optional(), from: destination.optional() };

const fight = shaped<StoredFight>({
  kind: z.literal('fighting'),
  ...MEETING,
  opening: wholeBattle,
  edited: laterBattle.optional(),
  battle: laterBattle,
  log: z.array(commandSchema),
  rewinds: number,
  spoils: shaped<Spoils>({ gold: number, items: z.array(item), experience: number }).optional(),
}).refine(isCoherent);

const line = shaped<Line>({ speaker: text.optional(), text, choices: texts });

const activity = z.union([
  shaped<OfKind<Activity, 'travelling'>>({ kind: z.literal('travelling'), to: destination }),
  shaped<OfKind<Activity, 'exploring'>>({ kind: z.literal('exploring') }),
  shaped<OfKind<Activity, 'talking'>>({ kind: z.literal('talking'), line, inInk: yesOrNo }),
  shaped<OfKind<Activity, 'trading'>>({ kind: z.literal('trading'), shop: text }),
  shaped<OfKind<Activity, 'resting'>>({ kind: z.literal('resting'), lamp: text }),
  shaped<OfKind<Activity, 'finished'>>({ kind: z.literal('finished') }),
  fight,
]);

const direction = z.union([
  shaped<OfKind<Direction, 'walk'>>({ kind: z.literal('walk'), who: text, spot: text, ticks: number }),
  shaped<OfKind<Direction, 'face'>>({ kind: z.literal('face'), who: text, facing }),
  shaped<OfKind<Direction, 'wait'>>({ kind: z.literal('wait'), ticks: number }),
]);

const place = shaped<StoredPlace>({
  stamp: text,
  here: texts,
  away: texts,
  lifted: texts,
  gone: texts,
  traces,
  aside: traces.optional(),
});

const lamp = shaped<KnownLamp>({ id: text, label: text, to: destination });

const shelf = <Entry>(entry: z.ZodType<Entry>) => z.array(entry).optional();

const aside = shaped<Aside>({
  heroes: shelf(shaped<HeroAside>({ id: text, hero, held: texts })),
  items: shelf(
    shaped<ItemAside>({ id: text, item, held: texts, holder: text.optional(), shop: text.optional(), at: number }),
  ),
  maps: shelf(z.object({ id: text, traces })),
  lamps: shelf(lamp),
  checkpoints: shelf(z.object({ id: text, to: destination })),
  quests: shelf(z.object({ id: text, stages: texts })),
  variables: shelf(z.object({ id: text, value: text.refine(isJson) })),
});

/** It asks only for what the rules need in order to go on, since a save that is refused is a save lost. */
export const storedState = shaped<StoredState>({
  random: z.array(z.int()).length(4),
  difficulty: z.enum(DIFFICULTIES),
  activity,
  map: text,
  places: z.record(text, place),
  party: z.tuple([hero], hero),
  leaderName: text.optional(),
  alone: yesOrNo.optional(),
  trail: points,
  steering: point,
  approaching: text.optional(),
  graceTicks: number,
  standingInDoor: yesOrNo,
  checkpoint: destination.optional(),
  lamps: z.array(lamp),
  minutes: number.min(0),
  weather: z.enum(WEATHERS),
  gold: number,
  bag: z.array(item),
  had: texts,
  itemsMade: number,
  uniques: texts,
  shops: z.array(entity),
  flags: texts,
  quests: z.record(text, shaped<QuestProgress>({ stages: texts, done: yesOrNo, isRepeating: yesOrNo.optional() })),
  chapters: texts.optional(),
  following: text.optional(),
  beaten: tally,
  directions: z.array(direction),
  shopAfterTalk: text.optional(),
  battleAfterTalk: text.optional(),
  summons: shaped<Summons>({ encounter: text, ambush: side.optional(), ...MEETING }).optional(),
  story: text.refine(isInkMemory).optional(),
  ending: yesOrNo.optional(),
  aside: aside.optional(),
}).refine((state) => state.activity.kind === 'travelling' || Object.hasOwn(state.places, state.map));
