import { coloursOf, ramp, type Colour, type RampName } from '../../kit/palette.ts';
import type { Terrain } from '../ground/terrain.ts';
import { TERRAIN_SHEETS } from '../sheets.ts';

/** The cave's rock, floor and water as they are further down, each dark to light. */
const STRATA: Record<string, Partial<Record<RampName, string>>> = {
  rust: {
    cavern: '1f1220 33192a 522b33 77443c 9c6549 c18f62 e3bf8c',
    silt: '6b4c4c 856258 947062 a17e6c b8987e',
  },
  moss: {
    cavern: '0f1a22 17292f 25423f 3a5f4f 578060 80a577 b4cc98',
    silt: '475a54 5a7160 667e66 748b6d 8fa37c',
  },
  brine: {
    cavern: '0f1626 16243a 213c52 30596b 487c86 70a5a6 a8d0c6',
    silt: '4c5c6c 607280 6c7f8a 7a8c94 96a6a8',
  },
  rime: {
    cavern: '161a38 222a52 36467c 5270a8 7aa0cc aaceea e0f2fa',
    silt: '7484ac 90a2c4 a0b2d0 b0c0da ccd9ea',
  },
  night: {
    cavern: '120e22 1e1636 322256 4d3578 6c4c9c 9672c6 c6a8ea',
    silt: '4a4068 5c527e 685d8a 756a96 8f84ac',
  },
};

function recoloured(terrain: Terrain, swaps: ReadonlyMap<Colour | undefined, Colour>): Terrain {
  return {
    ...terrain,
    paint(patch) {
      const colour = terrain.paint(patch);
      return swaps.get(colour) ?? colour;
    },
  };
}

/** For each stratum, terrains that lie in their sheet just as the cave's do, so that one can stand in for the other. */
export const strata = (): [string, Record<string, Terrain>][] =>
  Object.entries(STRATA).map(([name, ramps]) => {
    const swaps = new Map(
      Object.entries(ramps).flatMap(([from, to]) =>
        coloursOf(to).map((colour, step) => [ramp(from as RampName)[step], colour] as const),
      ),
    );
    const cave = Object.entries(TERRAIN_SHEETS.cave ?? {});
    return [name, Object.fromEntries(cave.map(([id, terrain]) => [id, recoloured(terrain, swaps)]))];
  });
