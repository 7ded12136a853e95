/** What one process holds everyone to, beside what each room holds its own players to. */
export const SERVER_LIMITS = {
  /** Unless the command line says otherwise. */
  rooms: 200,
  roomsByAddress: 8,
  connectionsByAddress: 64,
  /** Of asking for a place in a room or the lobby. */
  requestsByAddress: { burst: 60, perSecond: 2 },
  requestBytes: 2048,
  /** A frame that is larger is not even read, and ends its connection. */
  frameBytes: 16_384,
  /** A connection that has left so much unread is ended. */
  backlogBytes: 2_000_000,
  /** For taking up a place that has been granted. */
  arrivalSeconds: 15,
  /** A connection that misses so many heartbeats has dropped. */
  heartbeat: { everyMs: 4000, misses: 3 },
} as const;
