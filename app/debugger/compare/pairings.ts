import type { Pair, Settings } from '../../../solver-worker/api.ts';

export interface Pairing {
  readonly label: string;
  readonly names: Pair<string>;
  /** What each side changes in the workspace's settings. */
  readonly changes: (present: Settings) => Pair<Partial<Settings>>;
}

/** Watches and half reification are only worth comparing on native constraints. */
function native({ strategy }: Settings): Partial<Settings> {
  return { strategy: strategy === 'decomposition' ? 'strong' : strategy };
}

export const PAIRINGS: readonly Pairing[] = [
  {
    label: 'paper against strong',
    names: ['paper', 'strong'],
    changes: () => [{ strategy: 'paper' }, { strategy: 'strong' }],
  },
  {
    label: 'minimal against strong',
    names: ['minimal', 'strong'],
    changes: () => [{ strategy: 'minimal' }, { strategy: 'strong' }],
  },
  {
    label: 'minimal against paper',
    names: ['minimal', 'paper'],
    changes: () => [{ strategy: 'minimal' }, { strategy: 'paper' }],
  },
  {
    label: 'native against decomposition',
    names: ['native', 'decomposition'],
    changes: (present) => [native(present), { strategy: 'decomposition' }],
  },
  {
    label: 'full against half reification',
    names: ['full', 'half'],
    changes: (present) => [
      { ...native(present), halfReify: false },
      { ...native(present), halfReify: true },
    ],
  },
  {
    label: 'watches on against off',
    names: ['watches on', 'watches off'],
    changes: (present) => [
      { ...native(present), watches: true },
      { ...native(present), watches: false },
    ],
  },
  {
    label: 'faithful against fast',
    names: ['faithful', 'fast'],
    changes: () => [{ engine: 'faithful' }, { engine: 'fast' }],
  },
  {
    label: 'plain search against learning',
    names: ['plain search', 'learning'],
    changes: () => [{ learning: 'off' }, { learning: 'on' }],
  },
];

/** Offered when a workbench constraint says which built-in one it is like. */
export const AGAINST_BUILT_IN: Pairing = {
  label: 'yours against built-in',
  names: ['yours', 'built-in'],
  changes: () => [{}, {}],
};
