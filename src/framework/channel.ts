import type { Cleanup } from './scope.ts';

export interface Feed<Message> {
  subscribe(listener: (message: Message) => void): Cleanup;
}

/** Sends each message to everyone who subscribed. */
export class Channel<Message> implements Feed<Message> {
  private readonly listeners = new Set<(message: Message) => void>();

  subscribe(listener: (message: Message) => void): Cleanup {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  send(message: Message): void {
    for (const listener of Array.from(this.listeners)) if (this.listeners.has(listener)) listener(message);
  }
}
