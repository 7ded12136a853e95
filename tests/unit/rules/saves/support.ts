import { fillIn, INTERFACE_TEXT } from '../../../../src/rules/content/interface-text.ts';
import { newGame } from '../../../../src/rules/new-game.ts';
import { describeChange, restore } from '../../../../src/rules/saves/restore.ts';
import { readSave, writeSave } from '../../../../src/rules/saves/save-file.ts';
import { takeSave } from '../../../../src/rules/saves/save.ts';
import { entitiesHere } from '../../../../src/rules/state.ts';
import { Play } from '../support/play.ts';

export const ABOUT = { playMs: 61_000, savedAt: 1_800_000_000_000, extras: { steps: 12 } };

export const say = (key, values) => fillIn(INTERFACE_TEXT[key], values);

export const bytesOf = (play: Play) => writeSave(takeSave(play.game, ABOUT));

export class SavedPlay extends Play {
  /** What the load reported, in brief: `kept-aside items sword`. */
  changes: string[] = [];
  /** The same, as the player reads it. */
  report: string[] = [];

  named(name: string) {
    return entitiesHere(this.state).find((it) => it.name === name && !it.spawner);
  }

  use(name: string) {
    return this.must({ type: 'approach', entity: this.named(name).id }).finishRoute();
  }

  goTo(map: string) {
    this.state.activity = { kind: 'travelling', to: { map } };
    return this.arrived();
  }

  get line() {
    return this.state.activity.line?.text;
  }

  next(choice?: number) {
    return this.must({ type: 'continue', choice });
  }
}

export async function start({ content, worlds }, options = {}) {
  await worlds.loadAll();
  return new SavedPlay({ content, worlds, state: newGame(content, { seed: 1, ...options }) }).arrived();
}

/** Other maps are loaded afterwards, so that the test may walk to them. */
export async function load(bytes: Uint8Array, { content, worlds }) {
  const { state, changes } = await restore(readSave(bytes, content.game.id), content, worlds);
  const play = new SavedPlay({ content, worlds: await worlds.loadAll(), state });
  play.changes = changes.map(({ kind, what, name, count }) => [kind, what, name, count].filter(Boolean).join(' '));
  play.report = changes.map((change) => describeChange(say, change));
  return play;
}
