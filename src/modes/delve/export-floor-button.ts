import { exportFloor } from '../../rules/dungeons/export-floor.ts';
import type { FloorId } from '../../rules/dungeons/floor-id.ts';
import type { Button } from '../../screens/parts/button.ts';
import { download } from '../../services/files/download.ts';
import type { Play } from '../play-mode.ts';

/** The file is written to be put in the game's maps/, from where it finds its tilesets. */
const fromMaps = (path: string) => (path.startsWith('maps/') ? path.slice('maps/'.length) : `../${path}`);

export const exportFloorButton = ({ services, run }: Play, floor: FloorId): Button => ({
  label: services.catalogue.say('delve.export'),
  press: () => {
    const { map } = run.worlds.get(run.state.map);
    const text = exportFloor(services.library.edition.worlds.floors, floor, map, fromMaps);
    download(`delve-${floor.seed}-${floor.depth}.tmj`, text);
  },
});
