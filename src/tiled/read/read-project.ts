import { filesIn } from '../files.ts';
import { extensionOf, folderOf, joinPath, resolvePath } from '../paths.ts';
import type { Fields } from './fields.ts';
import type { FileReader } from './file-reader.ts';
import { PropertyReader } from './property-reader.ts';

const CONSEQUENCE = 'Its class defaults are not applied.';

/** The classes of the nearest `.tiled-project` in or above the map's folder. */
export async function readProject(reader: FileReader, mapPath: string): Promise<PropertyReader> {
  const project = await findProject(reader, mapPath);
  return (project && (await reader.optional(readClasses(reader, project), CONSEQUENCE))) ?? new PropertyReader();
}

async function findProject(reader: FileReader, mapPath: string): Promise<Fields | undefined> {
  for (let below = mapPath; folderOf(below) !== below; below = folderOf(below)) {
    const paths = await filesIn(reader.files, folderOf(below));
    const projects: Fields[] = [];
    for (const path of paths.filter((candidate) => extensionOf(candidate) === '.tiled-project').sort()) {
      const project = await reader.optional(reader.parse(path), CONSEQUENCE);
      if (project) projects.push(project.fields);
    }
    if (projects.length > 0) return projects.find((project) => holds(project, mapPath)) ?? projects[0];
  }
  return undefined;
}

function holds({ raw: { folders }, file }: Fields, mapPath: string): boolean {
  const isAbove = (folder: unknown): boolean =>
    typeof folder === 'string' && mapPath.startsWith(joinPath(resolvePath(file, folder), ''));
  return Array.isArray(folders) && folders.some(isAbove);
}

async function readClasses(reader: FileReader, project: Fields): Promise<PropertyReader> {
  const classes = new Map<string, Fields[]>();
  for (const type of (await reader.optional(readObjectTypes(reader, project), CONSEQUENCE)) ?? []) {
    classes.set(type.text('name'), type.children('properties'));
  }
  for (const type of project.children('propertyTypes')) {
    if (type.text('type') === 'class') classes.set(type.text('name'), type.children('members'));
  }
  classes.delete('');
  const properties = new PropertyReader(classes);
  // Reading them all now finds a fault while it can still be laid to the project.
  for (const name of classes.keys()) properties.defaultsOf(name);
  return properties;
}

/** Until Tiled 1.9, objects' defaults were in a file of their own. */
async function readObjectTypes(reader: FileReader, project: Fields): Promise<Fields[]> {
  if (!project.has('objectTypesFile')) return [];
  const { path } = await reader.follow(project, 'objectTypesFile');
  return (await reader.parse(path)).fields.children('objecttypes');
}
