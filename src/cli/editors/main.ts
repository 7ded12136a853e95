import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { withClassReference } from './class-reference.ts';
import { editorFiles } from './json-schemas.ts';
import { tiledProject, type TiledProject } from './tiled-project.ts';

const PROJECT = 'maps/lanternfall.tiled-project';
const REFERENCE = 'docs/classes.md';

async function writeFormatted(path: string, text: string): Promise<void> {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, await format(text, { ...(await resolveConfig(path)), filepath: path }));
}

const present = JSON.parse(readFileSync(PROJECT, 'utf8')) as TiledProject;
writeFileSync(PROJECT, tiledProject('bin/lanternfall.js', present));
await writeFormatted(REFERENCE, withClassReference(readFileSync(REFERENCE, 'utf8')));
for (const [path, json] of editorFiles()) await writeFormatted(path, JSON.stringify(json));
console.log(`Brought ${PROJECT}, ${REFERENCE} and schemas/ up to date.`);
