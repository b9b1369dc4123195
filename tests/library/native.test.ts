import { afterAll, expect, it } from 'vitest';
import { portableLibrary } from '../../solver-worker/compiler/library.ts';
import { launchNodeWorker } from '../../solver-worker/compiler/wasm/node-worker.ts';
import { Runner } from '../../solver-worker/compiler/wasm/runner.ts';
import { FAMILIES } from './calls/index.ts';
import { faultsOf, type Flatten, trialsOf } from './sweep.ts';

const runner = new Runner(launchNodeWorker);
afterAll(() => runner.dispose());

/** The pinned compiler, given only what `minizinc --solver reify` gives a native one. */
const flattenPortably: Flatten = async (model) => {
  const solver = { id: 'org.minizinc.mzn-fzn', name: 'Reify', version: '1', mznlib: 'lib' };
  const files = {
    '/minizinc/reify.msc': JSON.stringify(solver),
    '/minizinc/model.mzn': model,
    ...Object.fromEntries(portableLibrary().map((f) => [`/minizinc/lib/${f.name}`, f.text])),
  };
  const flags = '--compile -O0 --no-half-reifications --solver /minizinc/reify.msc';
  const args = [...flags.split(' '), '/minizinc/model.mzn'];
  const { outputs, stderr } = await runner.run({ args, files, outputs: ['/minizinc/model.fzn'] });
  expect(stderr).not.toContain('overrides a global');
  return outputs['/minizinc/model.fzn'] ?? Promise.reject(new Error(stderr));
};

it('a native MiniZinc gets right what its own library does not', async () => {
  const trials = Object.values(FAMILIES)
    .flat()
    .filter(({ name, isFunction }) =>
      isFunction
        ? name === 'global_cardinality_closed'
        : /^(disjunctive|cost_mdd|(cumulative|inverse|at_least)$)/.test(name),
    )
    .flatMap((call) => trialsOf(call, ['$c', '$b <-> $c', 'not $c']))
    .filter(({ expected }) => expected.length > 0);
  expect(await faultsOf(trials, flattenPortably, [{ strategy: 'strong' }])).toEqual([]);
});

it('and still leaves disjunctive to the engine', async () => {
  const flatZinc = await flattenPortably(`include "disjunctive.mzn"; var bool: b;
    array[1..2] of var 0..3: s; array[1..2] of var -1..2: d;
    constraint disjunctive(s, [1, 2]) /\\ (b <-> disjunctive(s, d));`);
  expect(flatZinc.match(/(?<=^constraint )fzn_\w+/gm).sort()).toEqual([
    'fzn_disjunctive_reif',
    'fzn_disjunctive_strict',
  ]);
});
