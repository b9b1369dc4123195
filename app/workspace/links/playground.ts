import * as v from 'valibot';
import type { SourceFile } from '../../../solver-worker/api.ts';
import { faultOfName } from '../files/file-names.ts';

const PLAYGROUND = 'https://play.minizinc.dev/';

const project = v.object({
  files: v.array(v.object({ name: v.string(), contents: v.string() })),
  tab: v.fallback(v.number(), 0),
});

/** Solver settings and web pages can be in a project, and mean nothing here. */
function isUsable({ name }: SourceFile): boolean {
  return faultOfName(name) === null;
}

/** The files of a MiniZinc Playground project. A model in the open tab comes first, so it runs. */
export function readProject(data: unknown): { files: SourceFile[]; leftOut: string[] } | null {
  const parsed = v.safeParse(project, data, { abortEarly: true });
  if (!parsed.success) return null;
  const { files, tab } = parsed.output;
  const all = files.map(({ name, contents }) => ({ name, text: contents }));
  // An open checker stands for its model.
  const open = all[tab]?.name.replace(/\.mzc(\.mzn)?$/, '.mzn');
  const main = all.findIndex(({ name }) => name === open && name.endsWith('.mzn'));
  if (main >= 0) all.unshift(...all.splice(main, 1));
  return {
    files: all.filter(isUsable),
    leftOut: all.filter((file) => !isUsable(file)).map(({ name }) => name),
  };
}

export function playgroundAddress(files: readonly SourceFile[]): string {
  const json = JSON.stringify({ files: files.map(({ name, text }) => ({ name, contents: text })) });
  return `${PLAYGROUND}#project=${encodeURIComponent(json)}`;
}
