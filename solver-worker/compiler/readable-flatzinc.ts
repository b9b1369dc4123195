import { DECLARATION_PREDICATE } from '../flatzinc/model.ts';
import type { Program } from './compiler.ts';

const PATH = / ?:: ?mzn_path\("(?:[^"\\]|\\.)*"\)/g;
const PROBE = new RegExp(`^(?:predicate|constraint) ${DECLARATION_PREDICATE}.*\n`, 'gm');
const INTRODUCED = /X_INTRODUCED_\d+_/g;
const UNPRINTED_ARRAY = /^array [^:]*: (X_INTRODUCED_\d+_)(?!.*output_array).*\n/gm;

/** The FlatZinc to show a person: without source paths, or what was added to find names. */
export function readableFlatZinc({ flatZinc, outputModel }: Program): string {
  if (outputModel === null) return flatZinc;
  const text = flatZinc.replace(PATH, '').replace(PROBE, '');
  const uses = new Map<string, number>();
  for (const [id] of text.matchAll(INTRODUCED)) uses.set(id, (uses.get(id) ?? 0) + 1);
  return text.replace(UNPRINTED_ARRAY, (line, id: string) => (uses.get(id) === 1 ? '' : line));
}
