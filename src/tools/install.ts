import type { Host } from '../game/host.ts';
import { inspectorOf } from './inspector.ts';

/** Fits a game that has yet to start with the tools that its preset lists. They last as long as the page. */
export function installTools(host: Host): void {
  if (__BUILD__.tools.inspector) Object.assign(window, { lanternfall: inspectorOf(host) });
}
