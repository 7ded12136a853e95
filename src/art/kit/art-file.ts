export interface ArtFile {
  /** From the project's root. */
  path: string;
  bytes: Uint8Array;
}

export interface ArtGroup {
  files(): ArtFile[] | Promise<ArtFile[]>;
}
