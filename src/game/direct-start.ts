import type { Run } from '../modes/run.ts';
import { activeUnit } from '../rules/combat/battle.ts';
import { chooseCommand } from '../rules/combat/tactics.ts';
import type { Content } from '../rules/content/content.ts';
import type { Destination } from '../rules/state.ts';
import type { Atlas } from '../rules/world/atlas.ts';
import { SATCHEL_TABS, type GameStart, type Signals } from '../services/signals.ts';

/** A battle that has not ended by then is left for the player to finish. */
const MOST_COMMANDS = 5000;

/** The map on which an encounter's foe stands, if there is one. A map that cannot be read is passed over. */
export async function mapWithEncounter(
  content: Content,
  worlds: Atlas,
  encounter: string,
): Promise<Destination | undefined> {
  for (const map of content.maps.keys()) {
    const world = await worlds.load(map).catch(() => undefined);
    if (world?.layout.entities.some(({ foe }) => foe?.encounter === encounter)) return { map };
  }
  return undefined;
}

/** Gets a run that has just arrived to the battle or screen that the URL named, by ordinary commands and signals. */
export function beginDirectly({ battle, screen }: GameStart, run: Run, signals: Signals): void {
  if (battle !== undefined) run.execute({ type: 'start-battle', encounter: battle });
  if (screen === 'results' || screen === 'defeat') return playOut(run, screen === 'results' ? 'party' : 'foes');
  const tab = SATCHEL_TABS.find((it) => it === screen);
  if (tab) return signals.raise('open-satchel', tab);
  if (screen) signals.raise('pause');
  if (screen === 'controls') signals.raise('open-controls');
}

/** One side fights, and the other only ends its turns. */
function playOut(run: Run, winner: string): void {
  const { activity } = run.state;
  if (activity.kind !== 'fighting') return;
  const { battle } = activity;
  for (let count = 0; count < MOST_COMMANDS && !battle.outcome; count++) {
    run.execute(battle.placing || activeUnit(battle).side === winner ? chooseCommand(battle) : { type: 'end-turn' });
  }
}
