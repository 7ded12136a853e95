import { worldOf } from '../../rules/context.ts';
import { describeBuild } from '../../services/build-info.ts';
import type { Lookout } from '../lookout.ts';
import { Mistake, type ConsoleCommand } from './command.ts';

export const buildCommand: ConsoleCommand = {
  name: 'build',
  summary: 'Says which build this is',
  forms: { '': 'Gives the version, preset, commit, time and stage' },
  mostWords: 0,
  run: () =>
    describeBuild()
      .split('\n')
      .map((text) => ({ text })),
};

export const whereCommand = (lookout: Lookout): ConsoleCommand => ({
  name: 'where',
  summary: 'Says where the party is',
  forms: { '': "Gives the map, and the leader's tile and pixel as Tiled counts them" },
  mostWords: 0,
  run() {
    const { run } = lookout.onStage;
    if (!run || lookout.isLoading) throw new Mistake('No party is on a map just now.');
    const { map, party, activity } = run.state;
    const { x, y } = party[0].position;
    const cell = worldOf(run).terrain.cellOf({ x, y });
    return `On ${map}, at tile ${cell.x} ${cell.y} (pixel ${Math.round(x)}, ${Math.round(y)}), ${activity.kind}.`;
  },
});
