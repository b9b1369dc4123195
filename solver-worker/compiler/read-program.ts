import type { FlatModel } from '../flatzinc/model.ts';
import { parseFlatZinc } from '../flatzinc/parse.ts';
import type { Program } from './compiler.ts';
import { locatePath } from './source/paths.ts';
import { SourceMap } from './source/source-map.ts';

/** The flat model, with its spans in the user's files wherever the compiler kept paths. */
export function readProgram({ flatZinc, flatZincFile, files }: Program): FlatModel {
  const sources = new SourceMap(files);
  return parseFlatZinc(flatZinc, flatZincFile, (path) => locatePath(path, sources));
}
