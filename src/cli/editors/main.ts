import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { withClassReference } from './class-reference.ts';
import { tiledProject, type TiledProject } from './tiled-project.ts';

const PROJECT = 'maps/lanternfall.tiled-project';
const REFERENCE = 'docs/classes.md';

const present = JSON.parse(readFileSync(PROJECT, 'utf8')) as TiledProject;
writeFileSync(PROJECT, tiledProject('bin/lanternfall.js', present));
const page = withClassReference(readFileSync(REFERENCE, 'utf8'));
writeFileSync(REFERENCE, await format(page, { ...(await resolveConfig(REFERENCE)), filepath: REFERENCE }));
console.log(`Brought ${PROJECT} and ${REFERENCE} up to date.`);
