import { expect, it } from 'vitest';
import * as onDemand from '../../solver-worker/constraints/registry-on-demand.ts';
import { GLOBALS, POSTED_ONLY } from '../../solver-worker/constraints/registry.ts';

it('names every predicate so that the page knows to load its words', () => {
  const names = [...GLOBALS.map(({ predicate }) => predicate), ...Object.keys(POSTED_ONLY)];
  expect(names.filter((name) => !/^(fzn|reify)_/.test(name))).toEqual([]);
});

it('loads only the folders that are called, and can reach the whole registry', async () => {
  await onDemand.loadGlobals(new Set(['int_le', 'fzn_circuit_from_imp', 'constructor']));
  expect(onDemand.GLOBALS.map(({ name }) => name)).toEqual(['circuit']);

  const predicates = GLOBALS.map(({ predicate }) => predicate);
  await onDemand.loadGlobals(new Set([...predicates, ...Object.keys(POSTED_ONLY)]));
  expect(onDemand.GLOBALS.map(({ predicate }) => predicate).sort()).toEqual(predicates.sort());
  expect(onDemand.POSTED_ONLY).toEqual(POSTED_ONLY);
});
