import { expect, it } from 'vitest';
import { portableLibrary, solverLibrary } from '../../solver-worker/compiler/library.ts';
import { GLOBALS } from '../../solver-worker/constraints/registry.ts';

const textOf = (files, name) => files.findLast((file) => file.name === name)?.text;

it('declares the three forms of a definition, and hides the standard reified one', () => {
  for (const library of [solverLibrary('strong'), portableLibrary()]) {
    expect(textOf(library, 'fzn_nvalue.mzn').split('\n')).toEqual([
      'predicate fzn_nvalue(var int: m, array[int] of var int: x);',
      'predicate fzn_nvalue_reif(var int: m, array[int] of var int: x, var bool: b);',
      'predicate fzn_nvalue_imp(var int: m, array[int] of var int: x, var bool: b);',
      '',
    ]);
    expect(textOf(library, 'fzn_nvalue_reif.mzn')).not.toContain('predicate');
  }
  expect(textOf(solverLibrary('decomposition'), 'fzn_nvalue.mzn')).toBeUndefined();
});

it('gives a written form the predicates that it calls', () => {
  const circuit = textOf(solverLibrary('strong'), 'fzn_circuit.mzn');
  expect(circuit).toContain('include "fzn_circuit_from.mzn";');
});

it('declares every native predicate exactly once in each form', () => {
  const library = solverLibrary('strong')
    .map(({ text }) => text)
    .join('\n');
  // The overloads of disjunctive that take `tasks` serve a native MiniZinc.
  const bodiless = [...library.matchAll(/predicate (\w+)\([^;=]*\);/g)]
    .filter(([declaration]) => !declaration.includes('int: tasks'))
    .map(([, name]) => name);
  const forms = GLOBALS.flatMap(({ predicate: p }) => [p, `${p}_reif`, `${p}_imp`]);
  expect(forms.filter((form) => bodiless.filter((name) => name === form).length !== 1)).toEqual([]);
});
