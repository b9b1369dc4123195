import type { Engine } from '../../engine/engine.ts';
import type { Builtins } from '../builtins/builtin.ts';
import type { Call } from '../call.ts';
import type { Global, GlobalDefinition } from '../definition.ts';
import { NoRowLeft, OnlyRowsLeft } from './checks.ts';
import { NegativeTable } from './negative-table.ts';
import { tablePicture } from './picture.ts';
import { Rows } from './rows.ts';
import { Table } from './table.ts';

/** The variables form one of the rows. */
function table(engine: Engine, call: Call): Global {
  const written = { variables: call.variables(0), cells: call.ints(1) };
  if (written.cells.length % written.variables.length !== 0)
    throw call.mismatch(1, 'made of whole rows');
  const rows = new Rows(engine, written);
  return {
    scope: written.variables,
    holds: (valueOf) => rows.has(valueOf),
    post: () => [new Table(engine, rows)],
    negate: () => ({
      formula: 'not table($0, $1)',
      propagators: [new NegativeTable(engine, rows)],
    }),
    entailment: () => new OnlyRowsLeft(rows),
    disentailment: () => new NoRowLeft(rows),
    picture: (domainOf) => tablePicture(written, domainOf),
  };
}

export const tableBuiltins: Builtins = {};

export const tableDefinitions: readonly GlobalDefinition[] = [
  ...(['int', 'bool'] as const).map((type): GlobalDefinition => ({
    predicate: `fzn_table_${type}_rows`,
    name: 'table',
    parameters: { x: `var ${type}[]`, rows: `${type}[]` },
    create: table,
  })),
  // Our library never writes it, but a FlatZinc file may hold it.
  {
    predicate: 'reify_table',
    name: 'table',
    parameters: { x: 'var int[]', rows: 'int[]' },
    create: table,
  },
];
