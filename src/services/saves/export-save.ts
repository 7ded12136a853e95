import { SAVE_EXTENSION } from '../../rules/saves/save-file.ts';
import { download } from '../files/download.ts';

/** Hands the player a save as a file, named for the game and the minute, so that it replaces no earlier one. */
export function exportSave(gameId: string, bytes: Uint8Array): void {
  const now = new Date();
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  download(`${gameId}-${local.slice(0, 16).replace('T', '-').replace(':', '')}${SAVE_EXTENSION}`, bytes.slice());
}
