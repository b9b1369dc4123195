import type { Builtins } from '../builtins/builtin.ts';
import type { GlobalDefinition } from '../definition.ts';
import { Table } from './table.ts';

export const tableBuiltins: Builtins = {
  reify_table(engine, call) {
    const [variables, cells] = [call.variables(0), call.ints(1)];
    if (cells.length % variables.length !== 0) throw call.mismatch(1, 'made of whole rows');
    engine.post(new Table(engine, variables, cells));
  },
};

export const tableDefinitions: readonly GlobalDefinition[] = [];
