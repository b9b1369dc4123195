import { expect, it } from 'vitest';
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
