import { readdirSync, readFileSync } from 'node:fs';
import { parsers } from 'prettier/plugins/markdown';

const nodesIn = (node) => [node, ...(node.children ?? []).flatMap(nodesIn)];

/** A page of Markdown, as all its nodes in reading order. */
export const pageOf = async (path: string, text: string) => ({
  path,
  nodes: nodesIn(await parsers.markdown.parse(text, {} as never)),
});

export const readPage = (path: string) => pageOf(path, readFileSync(path, 'utf8'));

export const PAGES = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

export const nodesOf = (page, ...types: string[]) => page.nodes.filter(({ type }) => types.includes(type));

export const textOf = (parent): string =>
  nodesIn(parent)
    .map(({ value = '' }) => value)
    .join('');

export const placeOf = (page, node) => `${page.path}:${node.position.start.line}`;
