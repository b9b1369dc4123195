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

/** What a run does to save time. None of it changes the solutions, but all of it changes the steps. */
export interface EngineOptions {
  /** The compiler folds `x != 2` into the declaration of x. */
  readonly foldDomains: boolean;
  /** Variables that a constraint makes equal become one. */
  readonly mergeEquals: boolean;
  /** The many `b <-> x = v` on one variable wake only when their own value is concerned. */
  readonly wakeByValue: boolean;
  /** A long clause sleeps on two watches. */
  readonly watchClauses: boolean;
  /** What a true B posts subscribes to its variables only once it is first posted. */
  readonly deferSubscriptions: boolean;
  /** In `x + y = z` with x fixed, a bound that meets a hole of y or z has the other lose them all. */
  readonly copyHoles: boolean;
  /** Posted scheduling constraints add redundant rules that sequence their tasks. */
  readonly taskRules: boolean;
  /** Propagation that crawls is checked for a cycle such as `x < y /\ y < x`, or sent along its chains. */
  readonly detectCycles: boolean;
  /** A model without a search annotation is searched with restarts. */
  readonly restarts: boolean;
}

function everyOption(isOn: boolean): EngineOptions {
  return {
    foldDomains: isOn,
    mergeEquals: isOn,
    wakeByValue: isOn,
    watchClauses: isOn,
    deferSubscriptions: isOn,
    copyHoles: isOn,
    taskRules: isOn,
    detectCycles: isOn,
    restarts: isOn,
  };
}

/** `faithful` shows the model's own constraints at work; `fast` takes every shortcut. */
export const ENGINES = ['faithful', 'fast'] as const;
export type EngineName = (typeof ENGINES)[number];

export const ENGINE_OPTIONS: Readonly<Record<EngineName, EngineOptions>> = {
  faithful: everyOption(false),
  fast: everyOption(true),
};

/** Whether failures teach nogoods. `adaptive` gives that up where it does not pay. */
export const LEARNINGS = ['off', 'on', 'adaptive'] as const;
export type Learning = (typeof LEARNINGS)[number];

export interface Settings {
  readonly strategy: Strategy;
  readonly watches: boolean;
  /** Lets the compiler use `B -> c` where only that direction matters. */
  readonly halfReify: boolean;
  /** When absent, stepping is `faithful` and solving is `fast`. */
  readonly engine?: EngineName;
  /** When absent, stepping does not learn and solving is `adaptive`. */
  readonly learning?: Learning;
  /** Lets the search depart from the model's annotation. */
  readonly freeSearch?: boolean;
  /** For every random choice of the search. */
  readonly seed?: number;
}

export const DEFAULT_SETTINGS: Settings = { strategy: 'strong', watches: true, halfReify: false };

export function engineOf({ engine }: Settings, purpose: 'step' | 'solve' = 'step'): EngineName {
  return engine ?? (purpose === 'step' ? 'faithful' : 'fast');
}

export function learningOf(
  { learning }: Pick<Settings, 'learning'>,
  purpose: 'step' | 'solve' = 'step',
): Learning {
  return learning ?? (purpose === 'step' ? 'off' : 'adaptive');
}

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
