import { isHero, standing, type Outcome, type Unit } from '../../rules/combat/battle.ts';
import { hurt } from '../../rules/combat/effects/health.ts';
import { startEncounter } from '../../rules/combat/encounter.ts';
import { decide } from '../../rules/combat/goals.ts';
import { rollSpoils } from '../../rules/loot/spoils.ts';
import { Mistake, oneOf, WrongUse, type ConsoleCommand } from '../console/command.ts';
import type { Cheater } from './cheater.ts';

const ENDINGS = {
  win: { outcome: 'victory', falls: ({ side }) => side === 'foes', answer: 'The battle is won.' },
  lose: { outcome: 'defeat', falls: isHero, answer: 'The battle is lost.' },
  end: { outcome: 'fled', falls: () => false, answer: 'The party has drawn off.' },
} satisfies Record<string, { outcome: Outcome; falls: (unit: Unit) => boolean; answer: string }>;

const VERBS = ['start', 'win', 'lose', 'end'] as const;

function start(cheater: Cheater, word: string | undefined): string {
  const target = cheater.target('exploring');
  const { content, state } = target.run;
  const encounter = oneOf('encounter', word, Object.keys(content.encounters));
  // The foes' pictures may not be among this map's. So it is loaded afresh, and the battle is taken up from there.
  cheater.alter(target, `battle start ${encounter}`, (context) => {
    startEncounter(
      { ...context, tell: (message) => message.type === 'battle-began' || context.tell(message) },
      encounter,
    );
  });
  if (state.activity.kind === 'fighting') cheater.lookout.signals.raise('travel');
  return `To battle: ${content.encounters[encounter]?.name}.`;
}

function end(cheater: Cheater, verb: keyof typeof ENDINGS): string {
  const target = cheater.target('fighting');
  const fight = target.run.state.activity;
  if (fight.kind !== 'fighting' || fight.battle.outcome) throw new Mistake('This battle is decided already.');
  const { battle } = fight;
  const { outcome, falls, answer } = ENDINGS[verb];
  cheater.alter(target, `battle ${verb}`, (context) => {
    const { tell } = context;
    if (battle.placing) tell({ type: 'battle-joined' });
    delete battle.placing;
    for (const unit of standing(battle).filter(falls)) hurt({ battle, tell }, unit, { amount: unit.health });
    decide({ battle, tell }, outcome);
    if (outcome === 'victory') fight.spoils = rollSpoils(context, battle);
  });
  return answer;
}

export const battleCommand = (cheater: Cheater): ConsoleCommand => ({
  name: 'battle',
  summary: 'Starts or ends a battle',
  forms: {
    'start ENCOUNTER': 'In its arena, or where its foe stands on this map, or else here',
    win: 'Fells every foe, with the usual spoils',
    lose: 'Fells every hero',
    end: 'Draws off, even where there is no escape',
  },
  mostWords: 2,

  choices([verb, ...others]) {
    if (verb === undefined) return VERBS;
    return verb === 'start' && others.length === 0 ? Object.keys(cheater.target().run.content.encounters) : [];
  },

  run([word, encounter]) {
    if (
      word !== undefined &&
      Object.hasOwn(cheater.target().run.content.encounters, word) &&
      !VERBS.some((it) => it === word)
    ) {
      throw new Mistake(`Did you mean battle start ${word}?`);
    }
    if (word === undefined) throw new WrongUse('Start one, or end one?');
    const verb = oneOf('order', word, VERBS);
    if (verb === 'start') return start(cheater, encounter);
    if (encounter !== undefined) throw new WrongUse(`Nothing follows battle ${verb}.`);
    return end(cheater, verb);
  },
});
