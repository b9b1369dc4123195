import type { GlobalDefinition, ParameterType } from '../constraints/definition.ts';
import { GLOBALS } from '../constraints/registry.ts';

/** What makes MiniZinc leave a predicate to the engine: its three forms, without bodies. */
export interface Stub {
  readonly predicate: string;
  readonly text: string;
}

function declare([name, type]: [string, ParameterType]): string {
  return `${type.endsWith('[]') ? `array[int] of ${type.slice(0, -2)}` : type}: ${name}`;
}

function stubsOf({ predicate, parameters }: GlobalDefinition): Stub[] {
  if (parameters === undefined) return [];
  const posted = Object.entries(parameters).map(declare).join(', ');
  const reified = `${posted}, var bool: ${'b' in parameters ? 'holds' : 'b'}`;
  const text = [
    `predicate ${predicate}(${posted});\n`,
    `predicate ${predicate}_reif(${reified});\n`,
    `predicate ${predicate}_imp(${reified});\n`,
  ].join('');
  return [{ predicate, text }];
}

export const STUBS: readonly Stub[] = GLOBALS.flatMap(stubsOf);
