import fc from 'fast-check';
import { entitiesHere } from '../../../../src/rules/state.ts';

const PLAIN = ['interact', 'tick', 'end-turn', 'undo-move', 'retry-battle', 'retreat', 'flee', 'refresh', 'leave'];

const among = (things, index: number) => things[index % things.length]?.id ?? 'nothing';

/** Commands about whatever there is when their moment comes. */
const CHOOSING = {
  approach: ({ state }, index) => ({ entity: among(entitiesHere(state), index) }),
  equip: ({ state }, index) => ({ hero: among(state.party, index), item: among(state.bag, index) }),
  'use-item': ({ state }, index) => ({ target: among(state.party, index), item: among(state.bag, index) }),
  buy: ({ state }, index) => ({ item: among(state.shops[0]?.contents ?? [], index) }),
  sell: ({ state }, index) => ({ item: among(state.bag, index) }),
  travel: ({ state }, index) => ({ lamp: among(state.lamps, index) }),
  rest: (_, index) => ({ until: index % 2 ? 'night' : 'dawn' }),
  rewind: (_, index) => ({ turns: 1 + (index % 2) }),
  continue: (_, index) => ({ choice: index % 3 }),
  steer: (_, index) => ({ direction: { x: (index % 3) - 1, y: (index % 5) - 2 } }),
};

/** Stretches of sensible play, to get somewhere, between commands that may be illegal. */
export const whimsIn = ({ encounters }) =>
  fc.oneof(
    { weight: 4, arbitrary: fc.integer({ min: 1, max: 120 }) },
    { weight: 3, arbitrary: fc.record({ type: fc.constantFrom(...Object.keys(CHOOSING)), index: fc.nat(60) }) },
    fc.constantFrom(...PLAIN).map((type) => ({ type })),
    fc.constantFrom(...Object.keys(encounters)).map((encounter) => ({ type: 'start-battle', encounter })),
  );

/** Each is chosen once the one before has been played. A stretch is shorter in battle, where a command does more. */
export function* commandsFor(play, whim) {
  if (typeof whim === 'number') {
    for (let left = whim; left > 0; left -= play.doing === 'exploring' ? 1 : 15) yield play.autopilotsCommand();
  } else yield whim.index === undefined ? whim : { type: whim.type, ...CHOOSING[whim.type](play, whim.index) };
}
