import { mapIdOf } from '../../rules/content/content.ts';
import { loadContent } from '../../rules/content/load-content.ts';
import { Atlas } from '../../rules/world/atlas.ts';
import { ListedFiles } from '../../tiled/listed-files.ts';
import { tilesetsOf } from '../../tiled/tilesets.ts';

/** What a page reads on its way to the title. Left to itself, it would learn of each file only from the one before. */
export async function filesForTitle(own: ReadonlyMap<string, Uint8Array>): Promise<string[]> {
  const read = new Set<string>();
  const files = new ListedFiles(own.keys(), (path) => {
    read.add(path);
    return Promise.resolve(own.get(path) ?? new Uint8Array());
  });
  const content = await loadContent(files, { isChecked: true });
  const name = content.game.titleMap ?? content.game.start.map;
  const { map, layout } = await new Atlas(files, content).loadOne(mapIdOf(content, name) ?? name);
  const { figure, object } = content.assets;
  const pictures = tilesetsOf(map)
    .flatMap(({ image, tiles }) => image ?? [...tiles.values()].flatMap((tile) => tile.image ?? []))
    .map(({ path }) => path);
  const sheets = layout.entities.flatMap((it) => figure.get(it.figure ?? '') ?? object.get(it.object ?? '') ?? []);
  return [...new Set([...read, ...pictures, ...sheets])].filter((path) => own.has(path));
}
