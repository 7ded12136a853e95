import type { ArtFile } from '../../kit/art-file.ts';

export const files = (): ArtFile[] => [];
