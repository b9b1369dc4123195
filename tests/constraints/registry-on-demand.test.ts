import { expect, it } from 'vitest';
import { LISTINGS } from '../../solver-worker/constraints/listings.ts';
import * as onDemand from '../../solver-worker/constraints/registry-on-demand.ts';
import { GLOBALS } from '../../solver-worker/constraints/registry.ts';

it('names every predicate so that the page knows to load its words', () => {
  const names = GLOBALS.map(({ predicate }) => predicate);
  expect(names.filter((name) => !/^(fzn|reify)_/.test(name))).toEqual([]);
});

it('loads only the folders that are called, and can reach the whole registry', async () => {
  await onDemand.loadGlobals(new Set(['int_le', 'fzn_circuit_from_imp', 'constructor']));
  expect(onDemand.GLOBALS.map(({ name }) => name)).toEqual(['circuit', 'subcircuit']);

  const predicates = GLOBALS.map(({ predicate }) => predicate);
  await onDemand.loadGlobals(new Set(predicates));
  expect(onDemand.GLOBALS.map(({ predicate }) => predicate).sort()).toEqual(predicates.sort());
});

it('finds every folder, and for each kind of explanation one listing and one phrase', () => {
  const folders = import.meta.glob('../../solver-worker/constraints/*/index.ts', { eager: true });
  const lists = Object.values(folders).flatMap((exports) => Object.entries(exports));
  const defined = lists.flatMap(([name, list]) => (name.endsWith('Definitions') ? list : []));
  expect(defined.filter((definition) => !GLOBALS.includes(definition))).toEqual([]);

  const tables = import.meta.glob('../../app/narration/phrases/**/*.ts', {
    eager: true,
    import: 'phrases',
  });
  const phrased = ['given', 'cycle', 'nogood', ...Object.values(tables).flatMap(Object.keys)];
  expect(phrased.sort()).toEqual(Object.keys(LISTINGS).sort());
});
