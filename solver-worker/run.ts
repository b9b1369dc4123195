/** A run is a value: the same files, settings and moves always give the same trace. */
export interface Run {
  readonly files: readonly SourceFile[];
  readonly settings: Settings;
  readonly moves: readonly Move[];
}

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

export const STRATEGIES = ['minimal', 'paper', 'strong', 'decomposition'] as const;
export type Strategy = (typeof STRATEGIES)[number];

export interface Settings {
  readonly strategy: Strategy;
  readonly watches: boolean;
  /** Lets the compiler use `B -> c` where only that direction matters. */
  readonly halfReify: boolean;
}

export const DEFAULT_SETTINGS: Settings = { strategy: 'strong', watches: true, halfReify: false };

export type Relation = '=' | '!=' | '<=' | '>=';

/**
 * A restriction made by hand. Moves apply in order, each at the fixpoint of the one before and all
 * before search, so that they mean the same under every strategy and in every release.
 */
export interface Move {
  /** The variable's name as shown, which unlike its index survives a change of strategy. */
  readonly variable: string;
  readonly relation: Relation;
  readonly value: number;
  /** A search decision kept because the user moved below it. It is undone with that move. */
  readonly adopted?: boolean;
}
