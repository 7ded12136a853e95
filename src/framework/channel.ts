import type { Cleanup } from './scope.ts';

export interface Feed<Message> {
  subscribe(listener: (message: Message) => void): Cleanup;
}

/** Sends each message to everyone who subscribed. All hear them in one order, even one that a listener sends. */
export class Channel<Message> implements Feed<Message> {
  private readonly listeners = new Set<(message: Message) => void>();
  private readonly queue: Message[] = [];

  subscribe(listener: (message: Message) => void): Cleanup {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  send(message: Message): void {
    if (this.queue.push(message) > 1) return;
    try {
      for (const next of this.queue) {
        for (const listener of Array.from(this.listeners)) if (this.listeners.has(listener)) listener(next);
      }
    } finally {
      this.queue.length = 0;
    }
  }
}
