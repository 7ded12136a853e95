import type { Say, Catalogue } from '../../services/catalogue.ts';
import { slotOf, type Entry, type SoundCopy } from '../../services/saves/entry.ts';
import type { CardModel, Row } from './save-views.ts';

/** As 1:02:03. */
function clockOf(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const parts = [Math.floor(seconds / 60) % 60, seconds % 60].map((part) => String(part).padStart(2, '0'));
  return [Math.floor(seconds / 3600), ...parts].join(':');
}

const dateOf = (ms: number, tag: string) =>
  // The player's own variety of the language, if they have one.
  new Date(ms).toLocaleString(navigator.languages.find((it) => it.startsWith(`${tag}-`)) ?? tag, {
    dateStyle: 'medium',
    timeStyle: 'short',
  });

export function nameOf(say: Say, { key, isBehind }: Entry): string {
  const slot = slotOf(key);
  return slot ? say('saves.slot', { slot }) : say(isBehind ? 'saves.autosave.behind' : 'saves.autosave');
}

export function rowOf({ say, translate, tag }: Catalogue, entry: Entry): Row {
  const { save, fault, picture } = entry.newest;
  const name = nameOf(say, entry);
  if (!save) return { name, about: say(fault.kind === 'newer' ? 'saves.newer' : 'saves.damaged'), isFaulty: true };
  const { place, leader, level, playMs, savedAt } = save.summary;
  const about = say('saves.summary', { leader, level, time: clockOf(playMs) });
  return { name, place: translate(place), about, when: dateOf(savedAt, tag), picture };
}

export function cardOf({ say, translate, tag }: Catalogue, copy: SoundCopy | undefined): CardModel['card'] {
  if (!copy) return undefined;
  const { place, leader, level, playMs, savedAt } = copy.save.summary;
  return {
    picture: copy.picture,
    facts: [
      [say('saves.place'), translate(place)],
      [say('saves.leader'), translate(leader)],
      [say('saves.level'), level],
      [say('saves.played'), clockOf(playMs)],
      [say('saves.when'), dateOf(savedAt, tag)],
    ],
  };
}
