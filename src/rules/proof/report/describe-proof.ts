import type { Proof } from '../prove.ts';
import type { Standing } from '../prover.ts';
import { capitalised, listed } from './narrate.ts';

const questsCounted = (count: number) => `${count} quest${count === 1 ? '' : 's'}`;

/** What was proved of a game, and what was not. */
export function describeProof({ ending, quests, undecided }: Proof): string {
  if (undecided !== undefined) return `Not proven: ${undecided}.`;
  const standings = Object.values(quests);
  if (!ending && standings.length === 0) return 'Nothing to prove: the game has no ending and no quests.';
  const goalsThatAre = (wanted: Standing) => {
    const count = standings.filter((it) => it === wanted).length;
    return listed([...(ending === wanted ? ['the ending'] : []), ...(count > 0 ? [questsCounted(count)] : [])]);
  };
  const [sure, losable, never] = [goalsThatAre('sure'), goalsThatAre('losable'), goalsThatAre('never')];
  const isCompletable = never === '' && ending !== 'losable';
  return [
    sure && `${isCompletable ? 'Proved: ' + sure : capitalised(sure)} can always be reached, if battles are won.`,
    losable && `${capitalised(losable)} can be reached, but can also be lost.`,
    never && `${capitalised(never)} can never be reached.`,
    ending ? '' : 'The game has no ending, so none was looked for.',
  ]
    .filter(Boolean)
    .join(' ');
}
