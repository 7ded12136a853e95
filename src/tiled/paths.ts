const ROOT = /^(?:[a-z]:\/|\/\/(?=[^/])|\/)/i;

/** The path that `relative` means when it is written in `fromFile`. Takes backslashes, absolute paths and `file:` URLs. */
export function resolvePath(fromFile: string, relative: string): string {
  const path = withoutFileScheme(relative).replaceAll('\\', '/');
  return normalisePath(isAbsolute(path) ? path : joinPath(folderOf(fromFile.replaceAll('\\', '/')), path));
}

/** Removes `.`, empty steps and every `..` that can be removed. */
export function normalisePath(path: string): string {
  const root = rootOf(path);
  const steps: string[] = [];
  for (const step of path.slice(root.length).split('/')) {
    if (step === '' || step === '.') continue;
    if (step !== '..') steps.push(step);
    else if (steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (!root) steps.push(step);
  }
  return root + steps.join('/');
}

export function joinPath(folder: string, name: string): string {
  return folder === '' || folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

export function isAbsolute(path: string): boolean {
  return ROOT.test(path);
}

/** Such as `:/automap-tiles.tsx`, the markers of automapping rules, which is in no folder. */
export function isBuiltIntoTiled(path: string): boolean {
  return /^(qrc)?:\//.test(path);
}

/** Without a closing slash, unless it is a root such as `/` or `C:/`. Empty for a bare name. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), rootOf(path).length));
}

/** The file's name, with its extension. */
export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** In lower case and with its dot, such as `.tmx`; empty when there is none. */
export function extensionOf(path: string): string {
  const name = baseName(path);
  const dot = name.lastIndexOf('.');
  return dot < 0 ? '' : name.slice(dot).toLowerCase();
}

/** The same for two spellings that differ only in letter case, or in how their accents are composed. */
export function foldPath(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

function rootOf(path: string): string {
  return ROOT.exec(path)?.[0] ?? '';
}

function withoutFileScheme(path: string): string {
  if (!/^file:\//i.test(path)) return path;
  const bare = path.replace(/^file:(?:\/\/(?=\/))?(?:\/(?=[a-z]:))?/i, '');
  try {
    return decodeURIComponent(bare);
  } catch {
    return bare;
  }
}
