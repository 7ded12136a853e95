import { mentionsIn } from '../../check/mentions.ts';
import { defined } from '../../content/content.ts';
import { highest } from '../../best.ts';
import { stageNamed } from '../../quests/stages.ts';
import type { Source } from '../learn/bench.ts';
import { siteIn } from '../learn/sites.ts';
import { ENDING, progressIn } from '../learn/variables.ts';
import { equals, type Site } from '../model.ts';
import { ALL } from '../search/diagrams.ts';
import { walkTo, withSteps, type DeadEnd, type Searched } from './dead-ends.ts';

/** Where the ink ends the game, if it does anywhere. */
export const endingIn = ({ draft }: Source): Site | undefined =>
  mentionsIn(draft.ink, /(?<!EXTERNAL\s+)\b(end_game)\(/g).map(({ file, place }) => ({ file, place }))[0];

export function endingNeverComes(searched: Searched, site: Site): DeadEnd {
  const { space, reach } = searched;
  const { ended } = space.game.bench.variables;
  const endings = reach.slice.over.in.filter(
    ({ setting }) => ended.values[setting.values.get(space.levelOf(ended)) ?? 0] === ENDING,
  );
  const near = endings.find(({ from }) => reach.states.has(from));
  const { action } = near ?? endings[0] ?? {};
  const why = !action
    ? 'nothing that the party can do leads to this line'
    : near
      ? `what must first be so when the party comes to ${action.label} never is`
      : `the party can never get to where it would ${action.label}, in ${action.site.file}`;
  const told = near ? walkTo(searched, reach.among(ALL, [near.from])) : [];
  return withSteps({ severity: 'error', ...site, message: `The ending can never be reached: ${why}.` }, told);
}

/** It is blamed on the furthest stage that it comes to. */
export function questNeverEnds(searched: Searched, id: string): DeadEnd {
  const { bench } = searched.space.game;
  const [quest, variable] = [defined(bench.content.quests, id), bench.variables.quest(id)];
  const statesAt = (value: string) => searched.reach.among(searched.space.statesOf(equals(variable, value)));
  const reached = variable.values.filter((value) => searched.reach.wayTo(statesAt(value)));
  const furthest = highest(reached, (value) => progressIn(value)?.stages.length ?? 0) ?? '';
  const stage = stageNamed(quest, progressIn(furthest)?.stages.at(-1));
  const site = siteIn(bench, 'quests', stage ? [id, 'stages', quest.stages.indexOf(stage), 'until'] : [id, 'starts']);
  const why = stage ? `it gets no further than "${stage.goal}"` : 'it never starts';
  const message = `The quest "${id}" can never be done: ${why}.`;
  return withSteps({ severity: 'error', ...site, message }, stage ? walkTo(searched, statesAt(furthest)) : []);
}

/** The conversations that stop the game with an error, or never end. */
export function faultsIn(searched: Searched): DeadEnd[] {
  const { space, reach } = searched;
  const { ended } = space.game.bench.variables;
  return ended.values.flatMap((fault) => {
    const states = reach.among(space.statesOf(equals(ended, fault)), [reach.slice.over]);
    if (fault === '' || fault === ENDING || states.size === 0) return [];
    const told = walkTo(searched, states);
    const site = told?.at(-1)?.site ?? { file: 'public/data/dialogue' };
    return withSteps({ severity: 'error', ...site, message: `This conversation can fail: ${fault}.` }, told);
  });
}
