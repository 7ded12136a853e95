import type { Host } from '../../game/host.ts';
import { worldOf } from '../../rules/context.ts';
import { isDarkHere, WEATHER_RULES, weatherHere } from '../../rules/living/sky.ts';
import { entitiesHere } from '../../rules/state.ts';
import type { Sight } from './sight.ts';

/** There is none behind the title, where nobody walks. */
export function sightOf({ scenes, run, attempt }: Host['onStage']): Sight | undefined {
  if (!scenes?.map) return undefined;
  const shown = { view: scenes.map.rig.view, lights: scenes.atmosphere?.lights ?? [] };
  if (attempt) {
    const { world } = attempt.course;
    return {
      ...shown,
      world,
      party: [attempt.trial.runner],
      entities: [],
      trail: [],
      isDark: world.isDark,
      visibility: 1,
    };
  }
  if (!run || run.state.activity.kind === 'travelling') return undefined;
  const { party, trail, activity } = run.state;
  return {
    ...shown,
    world: worldOf(run),
    party,
    trail,
    entities: entitiesHere(run.state),
    isDark: isDarkHere(run),
    visibility: WEATHER_RULES[weatherHere(run)].sight,
    battle: activity.kind === 'fighting' ? activity.battle : undefined,
  };
}
