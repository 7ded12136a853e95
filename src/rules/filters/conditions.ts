import { z } from 'zod';
import { mapIdOf } from '../content/content.ts';
import { reference } from '../content/reference.ts';
import { dayOf, hourOf, timeOf, TIMES, WEATHERS } from '../living/clock.ts';
import { own } from '../own.ts';
import { growthOf, levelOf } from '../stats/levels.ts';
import { STAT_NAMES } from '../stats/stat-names.ts';
import { compare, comparison } from './comparison.ts';
import type { Facts, Subject } from './facts.ts';
import { heldItems } from './subjects.ts';

const word = z.string().min(1);
const oneOrMore = <Schema extends z.ZodType>(schema: Schema) => z.union([schema, z.array(schema).min(1)]);
const listOf = <T>(value: T | T[]): T[] => (Array.isArray(value) ? value : [value]);

const condition = <Schema extends z.ZodType>(
  about: string,
  schema: Schema,
  test: (wanted: z.output<Schema>, facts: Facts, subject?: Subject) => boolean,
) => ({ schema: schema.optional().describe(about), test });

/** Every plain question that a filter can ask. The proof lists what each one reads, in `READS`. */
export const CONDITIONS = {
  is: condition("The subject's id is this, or one of these.", oneOrMore(word), (ids, _, subject): boolean =>
    listOf(ids).some((id) => id === subject?.id),
  ),
  tag: condition('The subject has this tag, or all of these.', oneOrMore(word), (tags, _, subject): boolean =>
    listOf(tags).every((tag) => subject?.tags.includes(tag)),
  ),
  rarity: condition(
    'The subject is an item of this rarity, or one of these.',
    oneOrMore(reference('rarity')),
    (ids, _, subject): boolean => listOf(ids).some((id) => id === (subject?.entity?.item ?? subject)?.rarity),
  ),
  level: condition(
    "The subject's level if it is a hero, or else the leader's.",
    comparison,
    (wanted, { content, state }, subject): boolean =>
      compare(wanted, levelOf(content, subject?.entity?.hero ? subject.entity : state.party[0])),
  ),
  stats: condition(
    'The subject is a hero whose own stats, without equipment, compare so.',
    z.partialRecord(z.enum(STAT_NAMES), comparison),
    (wanted, { content }, subject): boolean => {
      const hero = subject?.entity?.hero && subject.entity;
      const base = hero && own(content.heroes, hero.id)?.stats;
      return (
        !!hero &&
        !!base &&
        STAT_NAMES.every((stat) => compare(wanted[stat] ?? {}, base[stat] + growthOf(content, hero, stat)))
      );
    },
  ),
  flag: condition('This flag is set.', word, (flag, { state }): boolean => state.flags.includes(flag)),
  had: condition(
    'The party has held this item at some time, or all of these.',
    oneOrMore(reference('item')),
    (kinds, { state }): boolean =>
      listOf(kinds).every((kind) => state.had.includes(kind) || heldItems(state).some((item) => item.kind === kind)),
  ),
  gold: condition("The party's gold.", comparison, (wanted, { state }): boolean => compare(wanted, state.gold)),
  map: condition(
    'The party is on this map, or one of these.',
    oneOrMore(reference('map')),
    (maps, { content, state }): boolean => listOf(maps).some((name) => mapIdOf(content, name) === state.map),
  ),
  weather: condition(
    'The weather is this, or one of these.',
    oneOrMore(z.enum(WEATHERS)),
    (kinds, { state }): boolean => listOf(kinds).includes(state.weather),
  ),
  time: condition('The time of day is this, or one of these.', oneOrMore(z.enum(TIMES)), (times, facts): boolean =>
    listOf(times).includes(timeOf(facts)),
  ),
  hour: condition('The hour, from 0 to 23.', comparison, (wanted, facts): boolean =>
    compare(wanted, Math.floor(hourOf(facts))),
  ),
  day: condition('The day, counted from 1.', comparison, (wanted, { state }): boolean => compare(wanted, dayOf(state))),
  chapter: condition('This chapter has begun, now or earlier.', reference('chapter'), (id, { state }): boolean =>
    (state.chapters ?? []).includes(id),
  ),
  done: condition('This quest is done, or all of these.', oneOrMore(reference('quest')), (quests, { state }): boolean =>
    listOf(quests).every((id) => state.quests[id]?.done === true),
  ),
  active: condition(
    'This quest is under way, or all of these.',
    oneOrMore(reference('quest')),
    (quests, { state }): boolean => listOf(quests).every((id) => state.quests[id]?.done === false),
  ),
  reached: condition(
    'A quest has come to a stage, now or earlier.',
    z.strictObject({ quest: reference('quest'), stage: word }),
    ({ quest, stage }, { state }): boolean => state.quests[quest]?.stages?.includes(stage) ?? false,
  ),
  beaten: condition(
    'The party has beaten at least so many of a foe, ever.',
    z.strictObject({ foe: reference('foe'), count: z.int().min(1).default(1) }),
    ({ foe, count }, { state }): boolean => (own(state.beaten, foe) ?? 0) >= count,
  ),
};
