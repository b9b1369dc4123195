declare module 'virtual:precompiled' {
  /** Made by .config/vite/precompile.ts: a loader for each example, by its fingerprint. */
  export const PRECOMPILED: Partial<
    Record<string, () => Promise<{ default: import('./compiler.ts').Compilation }>>
  >;
}

declare module 'virtual:catalogue' {
  /** Made by .config/vite/catalogue.ts: every global that a model can include. */
  export const CATALOGUE: readonly import('./catalogue.ts').GlobalHelp[];
}

declare module 'virtual:audited' {
  /** Made there too: the globals that the audit has cases for. */
  export const AUDITED: readonly string[];
}
