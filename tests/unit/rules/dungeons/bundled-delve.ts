import { DiskSource } from '../../../../src/cli/disk-source.ts';
import { loadContent } from '../../../../src/rules/content/load-content.ts';
import { Atlas } from '../../../../src/rules/world/atlas.ts';
import { ROOT } from '../../../e2e/support/command.ts';

export const files = new DiskSource(ROOT);
export const content = await loadContent(files);
export const worlds = new Atlas(files, content);
export const { floors } = worlds;
