declare module 'virtual:precompiled' {
  /** Made by .config/vite/precompile.ts: a loader for each example, by its fingerprint. */
  export const PRECOMPILED: Partial<
    Record<string, () => Promise<{ default: import('./compiler.ts').Compilation }>>
  >;
}
