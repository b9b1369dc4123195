import type { SourceFile } from '../../solver-worker/api.ts';
import { MODEL_FILE } from '../workspace/document.ts';

const TEXTS = import.meta.glob<string>('../examples/*.mzn', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export function isExample(model: string): boolean {
  return `../examples/${model}.mzn` in TEXTS;
}

export function exampleFiles(model: string): SourceFile[] {
  if (!isExample(model)) throw new Error(`There is no example called ${model}.`);
  return [{ name: MODEL_FILE, text: TEXTS[`../examples/${model}.mzn`] }];
}
