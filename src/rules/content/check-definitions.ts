import { END, stageIdOf } from '../quests/stages.ts';
import { checkLootSizes } from './check-loot.ts';
import { checkSkill } from './check-skill.ts';
import type { WrittenFilter } from './filters-in.ts';
import { asTable, type JsonPath } from './json.ts';
import type { GameData } from './schemas.ts';
import { suggest } from './suggest.ts';

/** Something wrong that no one definition shows by itself. */
export interface Fault {
  table: keyof GameData;
  path: JsonPath;
  message: string;
  cure?: string;
}

/** A definition is absent when it is too damaged to tell. */
export function checkDefinitions(
  { loot = {}, skills = {}, quests = {}, heroes = {}, items }: Partial<GameData>,
  filters: readonly WrittenFilter[],
): Fault[] {
  const tableLinks = (id: string) =>
    (['always', 'entries'] as const).flatMap((list) =>
      (loot[id]?.[list] ?? []).flatMap(({ table }, index) =>
        table ? { to: table, path: [id, list, index, 'table'] } : [],
      ),
    );
  const skillLinks = (id: string) => (skills[id]?.after ?? []).map((to, index) => ({ to, path: [id, 'after', index] }));
  return [
    ...cyclesIn('loot', Object.keys(loot), tableLinks, 'These tables hold one another'),
    ...checkLootSizes(loot),
    ...cyclesIn('skills', Object.keys(skills), skillLinks, 'These skills each wait for the next'),
    ...Object.entries(skills).flatMap(([id, skill]) =>
      checkSkill(skill).map((fault): Fault => ({ ...fault, table: 'skills', path: [id, ...fault.path] })),
    ),
    ...Object.entries(quests).flatMap(([id, quest]) => checkStages(id, quest)),
    ...filters.flatMap((filter) => checkReached(filter, quests)),
    ...(items ? Object.entries(heroes).flatMap(([id, { equipment }]) => checkEquipment(id, equipment, items)) : []),
  ];
}

function cyclesIn(
  table: Fault['table'],
  ids: string[],
  linksOf: (id: string) => { to: string; path: JsonPath }[],
  cause: string,
): Fault[] {
  const finished = new Set<string>();
  const follow = (id: string, trail: string[]): Fault[] => {
    if (finished.has(id)) return [];
    const faults = linksOf(id).flatMap(({ to, path }) => {
      if (!trail.includes(to)) return follow(to, [...trail, to]);
      const cycle = [...trail.slice(trail.indexOf(to)), to].join(' > ');
      return { table, path, message: `${cause}, in a cycle: ${cycle}.`, cure: 'Break it anywhere.' };
    });
    finished.add(id);
    return faults;
  };
  return ids.flatMap((id) => follow(id, [id]));
}

function checkStages(quest: string, { stages }: GameData['quests'][string]): Fault[] {
  const ids = stages.map(stageIdOf);
  const waysFrom = (id: string) => {
    const index = ids.indexOf(id);
    const ways = stages.slice(index, index + 1).flatMap((stage) => [stage, ...stage.branches]);
    return ways
      .map(({ next }) => ({ to: next ?? ids[index + 1] ?? END, path: [quest, 'stages', index] }))
      .filter(({ to }) => ids.includes(to));
  };
  const loops =
    new Set([...ids, END]).size <= ids.length
      ? []
      : cyclesIn('quests', ids, waysFrom, 'These stages lead back to one another');
  const faults = stages.flatMap(({ next, branches }, index): Fault[] => {
    const at = [quest, 'stages', index];
    const id = ids[index] ?? '';
    const ways = [
      { next, path: at },
      ...branches.map((it, branch) => ({ next: it.next, path: [...at, 'branches', branch] })),
    ];
    const lost = ways.flatMap(({ next: to = END, path }): Fault[] =>
      to === END || ids.includes(to)
        ? []
        : [
            {
              table: 'quests',
              path: [...path, 'next'],
              message: `The quest has no stage "${to}".`,
              cure: suggest(to, [...ids, END]),
            },
          ],
    );
    const isTaken = ids.indexOf(id) < index || id === END;
    return isTaken
      ? [
          ...lost,
          { table: 'quests', path: [...at, 'id'], message: `The id "${id}" is taken.`, cure: 'Choose another.' },
        ]
      : lost;
  });
  return [...faults, ...loops];
}

function checkReached({ filter, table, path }: WrittenFilter, quests: GameData['quests']): Fault[] {
  const { quest, stage } = asTable(filter.reached) ?? {};
  if (typeof quest !== 'string' || typeof stage !== 'string' || !Object.hasOwn(quests, quest)) return [];
  const ids = quests[quest]?.stages.map(stageIdOf) ?? [];
  if (stage === '' || ids.includes(stage)) return [];
  const message = `The quest "${quest}" has no stage "${stage}".`;
  return [{ table, path: [...path, 'reached', 'stage'], message, cure: suggest(stage, ids) }];
}

function checkEquipment(hero: string, equipment: string[], items: GameData['items']): Fault[] {
  const slots = equipment.map((id) => items[id]?.slot);
  return equipment.flatMap((id, index) => {
    if (!items[id] || (slots[index] && slots.indexOf(slots[index]) === index)) return [];
    const message = slots[index]
      ? `The ${slots[index]} slot is filled twice.`
      : `"${id}" has no slot, so it cannot be worn.`;
    return { table: 'heroes', path: [hero, 'equipment', index], message };
  });
}
