import type { Engine } from '../../engine/engine.ts';
import type { Call } from '../call.ts';
import type { AuditPlan, Global, GlobalDefinition, Help } from '../definition.ts';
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
    holds: (valueOf) => rows.trie.has(valueOf),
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

const HELP: Help = {
  meaning: '`x` is one of `rows`.',
  written: { x: 'var int[]', rows: 'int[,]' },
  scheme: {
    negation: 'that the variables form none of the rows',
    strong: ['every assignment left is a row', 'every row has lost a value'],
  },
};

const AUDIT: AuditPlan = {
  length: [1, 3],
  draws: { x: [1, 3], rows: { values: [1, 3], length: (columns) => 4 * columns } },
  write: ([x, rows]) => [x, `array2d(1..4, index_set(${x}), ${rows})`],
};

export const tableDefinitions: readonly GlobalDefinition[] = [
  ...(['int', 'bool'] as const).map((type): GlobalDefinition => ({
    predicate: `fzn_table_${type}_rows`,
    name: 'table',
    parameters: { x: `var ${type}[]`, rows: `${type}[]` },
    help: HELP,
    audit: type === 'int' ? AUDIT : undefined,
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
