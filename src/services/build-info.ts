import { STAMP_META } from '../tiled/manifest.ts';

const stamped = (name: string) => document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;

/** `0.1.0 · dev · 1a2b3c4 · 2026-03-01 09:30 UTC`, less whatever the page was not stamped with. */
export function buildLine(): string {
  const time = stamped(STAMP_META.time)?.replace(/T(\d\d:\d\d).*/, ' $1 UTC');
  return [__BUILD__.version, __BUILD__.preset, stamped(STAMP_META.commit), time].filter(Boolean).join(' · ');
}

/** For a report. */
export const describeBuild = (): string =>
  `Lanternfall ${buildLine()}\nStage: ${__BUILD__.stage}. ${__BUILD__.description}.`;
