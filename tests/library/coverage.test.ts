import { describe, expect, it } from 'vitest';
import { compileModel } from '../support/models.ts';
import { typeOf } from './arguments.ts';
import { FAMILIES } from './calls/index.ts';
import { pinnedPredicates } from './pinned.ts';
import { truthTable } from './sweep.ts';

const PREDICATES = await pinnedPredicates();
const CALLS = Object.values(FAMILIES).flat();
const hasFloats = ({ types }) => types.some((type) => type.includes('float'));

it('every overload in globals.mzn has a call, unless it is on floats', () => {
  const called = new Set(CALLS.map(({ name, args }) => `${name}(${args.map(typeOf).join(', ')})`));
  const declared = PREDICATES.filter((overload) => !hasFloats(overload)).map(
    ({ name, types }) => `${name}(${types.join(', ')})`,
  );
  expect(declared).toContain('path([] int, [] int, var int, var int, [] var bool, [] var bool)');
  expect(declared.filter((overload) => !called.has(overload))).toEqual([]);
});

it('the calls of each predicate are both true and false', () => {
  const hasVerdict = (name, verdict) =>
    CALLS.some((call) => call.name === name && truthTable(call).some((r) => r.truth === verdict));
  const names = [...new Set(CALLS.map(({ name }) => name))];
  // That one is a hint to solvers, and always true.
  expect(names.filter((name) => !hasVerdict(name, false))).toEqual(['analyse_all_different']);
  expect(names.filter((name) => !hasVerdict(name, true))).toEqual([]);
});

describe('a reified global on floats is refused at a line', () => {
  const ARGUMENTS = {
    'var float': 'f',
    '[] var float': '[f, g]',
    '[] var opt float': '[f, o]',
    float: '1.0',
    '[] float': '[0.0, 1.0]',
    'var int': 'i',
    '[] var int': '[i, 2]',
    int: '1',
    '[] int': '[1, 2]',
    NEURON_TYPE: 'NT_RELU',
  };

  it.each(['strong', 'decomposition'] as const)('where they are declared: %s', async (strategy) => {
    const model = [
      'include "globals.mzn"; var 1..2: i;',
      'var 0.0..1.0: f; var 0.0..1.0: g; var opt 0.0..1.0: o;',
      ...PREDICATES.filter(hasFloats).map(
        ({ name, types }, k) =>
          `var bool: b${k}; constraint b${k} <-> ${name}(${types.map((type) => ARGUMENTS[type])});`,
      ),
    ].join('\n');
    await expect(compileModel(model, { strategy }, 'solve')).rejects.toThrow(/^2: .*float.*$/i);
  });

  it('or at the call that makes them', async () => {
    const model = `include "piecewise_linear.mzn"; var 0..2: x; var 0..2: y; var bool: b;
      constraint b <-> piecewise_linear(x, y, [0.0, 2.0], [0.0, 1.0]);`;
    await expect(compileModel(model, {}, 'solve')).rejects.toThrow(/^2: .*float.*$/i);
  });
});
