import { declare, type GlobalDefinition } from '../constraints/definition.ts';
import { GLOBALS } from '../constraints/registry.ts';

/** What makes MiniZinc leave a predicate to the engine: its three forms, without bodies. */
export interface Stub {
  readonly predicate: string;
  readonly text: string;
}

function stubsOf({ predicate, parameters }: GlobalDefinition): Stub[] {
  if (parameters === undefined) return [];
  const posted = declare(parameters).join(', ');
  const reified = `${posted}, var bool: ${'b' in parameters ? 'holds' : 'b'}`;
  const text = [
    `predicate ${predicate}(${posted});\n`,
    `predicate ${predicate}_reif(${reified});\n`,
    `predicate ${predicate}_imp(${reified});\n`,
  ].join('');
  return [{ predicate, text }];
}

export const STUBS: readonly Stub[] = GLOBALS.flatMap(stubsOf);
