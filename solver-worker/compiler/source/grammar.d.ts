/** Made by the build: see .config/vite/grammar.ts. */
declare module '*.grammar' {
  import type { LRParser } from '@lezer/lr';
  export const parser: LRParser;
}
