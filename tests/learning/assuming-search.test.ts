import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allows } from '../../solver-worker/engine/atoms.ts';
import { AssumingSearch } from '../../solver-worker/learning/assuming-search.ts';
import { DEPTH, SEED } from '../harness/index.ts';
import { spell } from './audited-search.ts';
import { branchingOf, branchings, enumerate, firstFault, post, settings } from './network.ts';
import { mixedNetworks } from './random-networks.ts';

const assumption = fc.record({
  variable: fc.nat(59),
  relation: fc.constantFrom('=', '!=', '!=', '<=', '>='),
  value: fc.nat(59),
  offset: fc.constantFrom(0, 0, 0, 0, -1, 1),
});

const question = fc.record({
  assumptions: fc.array(assumption, { maxLength: 6 }),
  /** The work after which it is dropped for the next. */
  patience: fc.oneof(fc.constant(Infinity), fc.constant(Infinity), fc.nat(100)),
});

const cases = fc.record({
  network: mixedNetworks,
  settings,
  branching: branchings,
  questions: fc.array(question, { minLength: 25, maxLength: 25 }),
});

it('answers one question after another as enumeration does', () => {
  const met = { solutions: 0, cores: 0, smallerCores: 0, interruptions: 0, nogoods: 0 };
  const fault = firstFault(cases, SEED, 20 * DEPTH, (one) => {
    const { network } = one;
    const { domains } = network;
    const truth = enumerate(network);
    const meeting = (atoms) =>
      truth.filter((tuple) => atoms.every((atom) => allows(atom, tuple[atom.variable])));
    const engine = post(network, one.settings);
    const search = new AssumingSearch(engine, branchingOf(network, one.branching));

    for (const { assumptions, patience } of one.questions) {
      const atoms = assumptions.map(({ variable, relation, value, offset }) => {
        const x = variable % domains.length;
        return { variable: x, relation, value: domains[x][value % domains[x].length] + offset };
      });
      search.assume(atoms);
      const progress = search.advance(patience);
      if (progress === 'paused') {
        met.interruptions++;
      } else if (progress === 'solution') {
        const found = domains.map((_, x) => engine.min(x));
        expect(meeting(atoms).map(String), spell(atoms)).toContain(String(found));
        met.solutions++;
      } else {
        const { core } = search;
        expect(atoms).toEqual(expect.arrayContaining([...core]));
        expect(meeting(core), `${spell(core)} of ${spell(atoms)}`).toEqual([]);
        if (core.length > 0) met.cores++;
        if (core.length > 0 && core.length < atoms.length) met.smallerCores++;
      }
    }
    met.nogoods += search.learnt;
  });
  expect(fault).toBeNull();
  for (const [what, count] of Object.entries(met)) expect(count, what).toBeGreaterThan(20);
});
