/** Decides for one pawn at a time, and says so in commands. A player's and an AI's are interchangeable. */
export interface Controller<Pawn> {
  possess(pawn: Pawn): void;
  update(elapsedMs: number): void;
  release(): void;
}
