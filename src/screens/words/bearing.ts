import type { Point } from '../../rules/vector.ts';
import type { Say } from '../../services/catalogue.ts';

/** So many tiles, as in "3 east, 2 north". */
export function describeBearing(say: Say, { x, y }: Point): string {
  const legs = [
    [Math.round(x), x < 0 ? 'left' : 'right'],
    [Math.round(y), y < 0 ? 'up' : 'down'],
  ] as const;
  const [one, other] = legs.flatMap(([tiles, way]) =>
    tiles === 0 ? [] : say('bearing.step', { tiles: Math.abs(tiles), way: say(`tile.side.${way}`) }),
  );
  return one && other ? say('bearing.both', { one, other }) : (one ?? say('bearing.here'));
}
