/** A burst, and how many more are allowed each second. */
export interface Rate {
  burst: number;
  perSecond: number;
}

/** What any authority holds its players to. Lengths of text are in code points. */
export const LIMITS = {
  players: 8,
  name: 14,
  chat: 200,
  /** Older lines of chat are forgotten. */
  chatLines: 40,
  messageBytes: 2048,
  messages: { burst: 30, perSecond: 10 },
  /** Chat and pings, which everybody has to attend to. */
  remarks: { burst: 5, perSecond: 1 },
  /** Of messages that were refused for coming too fast. Past it, the player is sent away. */
  excesses: { burst: 100, perSecond: 5 },
  /** Of asking for the whole state, which is large. */
  states: { burst: 3, perSecond: 0.5 },
} as const;

/** How long things take, in milliseconds. A room holds its own, so that every copy of it keeps the same time. */
export const PACE = {
  draft: 60_000,
  /** A slot stays empty so long, so that the slower of two who reach for it does not get something else. */
  refill: 1000,
  loading: 30_000,
  countdown: 3000,
  turn: 30_000,
  /** Before each turn of the AI, so that the last one can be seen. */
  beat: 800,
  /** After a battle. */
  respite: 4000,
  /** How long the others wait for a player who has dropped, before the AI stands in. */
  grace: 8000,
  /** How long a player who has dropped keeps their place. */
  seat: 120_000,
};

export type Pace = typeof PACE;
