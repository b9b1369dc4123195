import type { Program } from '../compiler/compiler.ts';
import type { ModelNames } from '../compiler/names/model-names.ts';
import { nameModel } from '../compiler/names/name-model.ts';
import { readProgram } from '../compiler/read-program.ts';
import type { FlatModel } from '../flatzinc/model.ts';

export interface LoadedProgram {
  readonly flat: FlatModel;
  readonly names: ModelNames;
}

const loaded = new WeakMap<Program, LoadedProgram>();

/** Reads and names a program once, however many sessions run it. */
export function loadProgram(program: Program): LoadedProgram {
  let found = loaded.get(program);
  if (found === undefined) {
    const flat = readProgram(program);
    found = { flat, names: nameModel(program, flat) };
    loaded.set(program, found);
  }
  return found;
}
