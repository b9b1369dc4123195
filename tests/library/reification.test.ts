import { describe, expect, it } from 'vitest';
import { NATIVE_STRATEGIES } from '../models/explore.ts';
import { solveWithReify } from '../support/models.ts';
import { variablesOf } from './arguments.ts';
import { FAMILIES } from './calls/index.ts';
import { CONTEXTS, faultsOf, flattenWith, trialsOf, type Call, type Context } from './sweep.ts';

const IS_FULL = Boolean(process.env.LIBRARY_FULL);
/** Few enough for the compiler to keep its paths. */
const BATCH = { solve: 150, step: 20 };

const EVERY_SETUP = ['solve', 'step'].flatMap((purpose) =>
  [false, true].flatMap((halfReify) =>
    [NATIVE_STRATEGIES, ['decomposition']].map((strategies) => {
      return { strategies, halfReify, purpose, contexts: Object.keys(CONTEXTS) };
    }),
  ),
);
const QUICK_SETUPS = [
  { strategies: ['strong'], halfReify: false, purpose: 'solve', contexts: ['$c', '$b <-> $c'] },
  { strategies: ['paper'], halfReify: true, purpose: 'step', contexts: ['$b -> $c'] },
  { strategies: ['decomposition'], halfReify: false, purpose: 'solve', contexts: ['$c', 'not $c'] },
];

async function sweep(calls: Call[], { strategies, halfReify, purpose, contexts }) {
  const settings = strategies.map((strategy) => ({ strategy, halfReify }));
  const trials = calls.flatMap((call) => trialsOf(call, contexts as Context[]));
  // The compiler may refute a whole model for one trial without solutions, so those go alone.
  const batches = IS_FULL ? trials.filter((t) => t.expected.length === 0).map((t) => [t]) : [];
  // One set or optional variable changes how a whole model is compiled for stepping.
  const isPlain = ({ call }) => !variablesOf(call.args).some(({ type }) => /set|opt/.test(type));
  for (const plain of [true, false]) {
    const alike = trials.filter((trial) => trial.expected.length > 0 && isPlain(trial) === plain);
    while (alike.length > 0) batches.push(alike.splice(0, BATCH[purpose]));
  }
  const faults: string[] = [];
  for (const batch of batches) {
    faults.push(...(await faultsOf(batch, flattenWith(settings[0], purpose), settings)));
  }
  return faults;
}

describe.each(IS_FULL ? EVERY_SETUP : QUICK_SETUPS)(
  '$strategies, half reification $halfReify, to $purpose',
  (setup) => {
    it.each(Object.keys(FAMILIES))(
      '%s has exactly the solutions of its meaning',
      async (family) => expect((await sweep(FAMILIES[family], setup)).join('\n')).toBe(''),
      IS_FULL ? 1_800_000 : undefined,
    );
  },
);

it('a posted regular_nfa steps when the domains exceed its alphabet', async () => {
  const calls = FAMILIES.LANGUAGES.filter(({ name }) => name === 'regular_nfa');
  const setup = { strategies: ['strong'], halfReify: false, purpose: 'step', contexts: ['$c'] };
  expect(await sweep(calls, setup)).toEqual([]);
});

it('the functions that give an array take enums', async () => {
  const { solutions } = await solveWithReify(`include "globals.mzn";
    enum Guest = {amy, bob}; enum Seat = {near, far};
    array[Guest] of var Seat: seat; array[1..4] of var bool: b;
    constraint b = [inverse(seat)[near] = bob, write(seat, amy, near)[bob] = far,
      writes(seat, [bob], [far])[amy] = far, writes_seq(seat, [amy, amy], [near, far]) = seat];`);
  expect(solutions.map(({ b }) => b.map(Number).join('')).sort()).toEqual([
    '0000',
    '0100',
    '0111',
    '1011',
  ]);
});
