import type { SceneSignals } from '../framework/scene-manager.ts';
import type { SignalBus } from '../framework/signals.ts';
import type { FloorId } from '../rules/dungeons/floor-id.ts';
import type { Parting } from '../rules/expedition/protocol.ts';
import type { NewGame } from '../rules/new-game.ts';
import type { Replay } from '../rules/recording/replay.ts';
import type { GameState } from '../rules/state.ts';
import type { Point } from '../rules/vector.ts';
import type { Worlds } from '../rules/world/atlas.ts';
import type { Problem } from '../tiled/problem.ts';
import type { Seat } from './network/seat.ts';
import type { Entry } from './saves/entry.ts';
import type { Lineage, Source } from './saves/saves.ts';

export const SATCHEL_TABS = ['party', 'bag', 'skills', 'crafting', 'journal', 'map'] as const;
export type SatchelTab = (typeof SATCHEL_TABS)[number];

export type Sheet = 'inspect' | 'log' | 'rewind' | 'flee' | 'tools' | 'nearby';

/** The screens within play that can be started directly. */
export const PLAY_SCREENS = ['results', 'defeat', 'pause', 'controls', ...SATCHEL_TABS] as const;
export const TITLE_SCREENS = ['title', 'new-game', 'load', 'trials', 'delve', 'settings', 'credits'] as const;
/** With `continue`, the title goes straight on to the newest save. */
export type TitleScreen = (typeof TITLE_SCREENS)[number] | 'continue';

/** A save that is ready to be played. */
export interface Resumed {
  state: GameState;
  /** Those that it has been brought into line with. */
  worlds: Worlds;
  playMs: number;
  extras: Record<string, number>;
  lineage?: Lineage;
}

export interface GameStart extends Omit<NewGame, 'seed'> {
  /** An encounter to fight on arriving. */
  battle?: string;
  screen?: (typeof PLAY_SCREENS)[number];
  /** The floor on which a run of the Delve begins, in the place of the campaign. */
  delve?: FloorId;
  resumed?: Resumed;
}

export interface Epilogue extends RunTotals {
  cards: readonly string[];
}

export interface RunTotals {
  battlesWon: number;
  goldFound: number;
}

/** A recording that is fit to be watched, at its start. */
export interface Screening {
  file: string;
  replay: Replay;
}

export interface TrialStart {
  course: string;
  reversed: boolean;
}

export interface LobbyStart {
  /** The code of a room that a link names. */
  invitation?: string;
  /** Why the player is no longer in one. */
  parting?: Parting;
}

type Bare<Name extends string> = Record<Name, undefined>;

/** The whole flow of the page. Anything may raise these, and only state machines hear them. */
export type FlowSignals = SceneSignals &
  Bare<'escape' | 'back' | 'next' | 'launched' | 'reload' | 'show-intro'> &
  Bare<'open-new-game' | 'open-settings' | 'open-credits' | 'open-controls' | 'ask-to-quit'> &
  Bare<'pause' | 'resume' | 'follow-up' | 'close-ledger' | 'counter-opened' | 'counter-closed'> &
  Bare<'open-slots' | 'close-saves' | 'overtaken' | 'open-recordings'> &
  Bare<'travel' | 'explore' | 'fight' | 'talk' | 'stop-talking'> &
  Bare<'open-delve' | 'open-trials' | 'restart-trial' | 'set-off' | 'trial-finished' | 'show-results'> &
  Bare<'set-out' | 'draft' | 'load-battle' | 'catch-up' | 'regroup' | 'aim-ping' | 'open-chat' | 'screen-changed'> &
  Bare<'battle-acted' | 'decide' | 'hand-over' | 'won' | 'lost' | 'drawn-off' | 'stop-aiming' | 'put-back'> & {
    'show-title': TitleScreen | undefined;
    'start-game': GameStart;
    'show-ending': Epilogue;
    'start-trial': TrialStart;
    'show-lobby': LobbyStart | undefined;
    'enter-room': Seat;
    'tour-course': Pick<TrialStart, 'reversed'>;
    'show-preview': { path: string; corner: Point };
    /** With the seed of the run that would take its place. */
    'ask-to-abandon': string;
    'delve-ended': FloorId;
    'maps-dropped': string[];
    watch: Screening;
    'recording-refused': readonly Problem[];
    /** With what went wrong, unless it ended as recorded. */
    'recording-ended': Problem | undefined;
    /** With what to load at once, or else for the list. */
    'open-saves': 'newest' | File | Source | undefined;
    'load-save': 'newest' | File | Source;
    'save-adapted': { resumed: Resumed; changes: string[] };
    'save-refused': { cause: string; file?: string; instead?: Source };
    'pick-save': Entry;
    'ask-to-delete': Entry;
    'delete-save': Entry;
    'ask-to-overwrite': { slot: number; entry: Entry };
    overwrite: { slot: number; entry: Entry };
    'open-satchel': SatchelTab;
    'open-sheet': Sheet;
    aim: string;
    'pick-up': string;
    crash: unknown;
  };

export type Signals = SignalBus<FlowSignals>;
