// The players' copies of their rooms, and their thinking, in a process apart from the one that holds the stopwatch.
import { turnedTo } from '../../../src/rules/combat/abreast.ts';
import { Replica } from '../../../src/rules/expedition/replica.ts';
import { nextCommand } from '../../support/scripted-player.ts';
import { venue } from '../../support/venue.ts';
import { strikeNearest } from '../../unit/rules/support/strike-nearest.ts';

const replicas = new Map<number, Replica>();
const plainly = (battle, hero: string) => strikeNearest(turnedTo(battle, hero));

process.on('message', ({ room, dispatch, question, you }) => {
  if (dispatch?.type === 'state') replicas.set(room, new Replica(venue, dispatch));
  const replica = replicas.get(room);
  if (dispatch?.type === 'event' && !replica.follow(dispatch)) throw new Error('A copy of a room came apart.');
  if (question === undefined) return;
  process.send({ question, report: replica.room.report, command: nextCommand(replica.room, you, plainly) });
});
process.on('disconnect', () => process.exit());
process.send({ isReady: true });
