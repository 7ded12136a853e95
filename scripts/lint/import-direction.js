import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('../../src', import.meta.url));

/** Each part may import those after it. `main` stands for the files at the top of src/. */
const IN_BROWSER = ['main', 'tools', 'game', 'modes', 'screens', 'stage', 'services', 'framework', 'rules', 'tiled'];
const IN_NODE = ['cli', 'server', 'art', 'framework', 'rules', 'tiled'];

const LIBRARY_USERS = [
  { library: /^phaser(\/|$)/, parts: ['main', 'stage'] },
  { library: /^lit(-html)?(\/|$)/, parts: IN_BROWSER.filter((part) => !['rules', 'tiled'].includes(part)) },
];

function partOf(file) {
  const [first, ...rest] = relative(SOURCE, file).split(sep);
  return rest.length > 0 ? first : 'main';
}

function partsBelow(part) {
  if (part === 'framework') return [];
  const order = IN_BROWSER.includes(part) ? IN_BROWSER : IN_NODE;
  return order.slice(order.indexOf(part) + 1);
}

function objection(file, specifier) {
  const from = partOf(file);
  if (specifier.startsWith('.')) {
    const to = partOf(resolve(dirname(file), specifier));
    if (to === '..') return /\.(json|png)$/.test(specifier) ? undefined : 'src/ imports no code from outside itself.';
    if (to === from || partsBelow(from).includes(to)) return undefined;
    return `${from} may not import ${to}. It may import: ${partsBelow(from).join(', ') || 'no other part'}.`;
  }
  if (isBuiltin(specifier) && IN_BROWSER.includes(from)) return `${from} runs in the browser and may not import Node.`;
  const users = LIBRARY_USERS.find(({ library }) => library.test(specifier))?.parts;
  return users && !users.includes(from) ? `Only ${users.join(', ')} may import ${specifier}.` : undefined;
}

/** Resolves each path, which a pattern cannot: `../game/` means different folders at different depths. */
export const importDirection = {
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === 'string' && objection(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    return {
      Program(node) {
        const part = partOf(context.filename);
        if (IN_BROWSER.includes(part) || IN_NODE.includes(part)) return;
        context.report({ node, message: `Give src/${part} its place in scripts/lint/import-direction.js.` });
      },
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
