import { MODEL_FILE } from '../workspace/document.ts';
import { openDocument } from '../workspace/store.ts';

const FILES = import.meta.glob<string>('./templates/*', {
  eager: true,
  query: '?raw',
  import: 'default',
});

export interface Template {
  readonly name: string;
  readonly hint: string;
  readonly code: string;
  readonly model: string;
}

function template(name: string, hint: string): Template {
  const path = `./templates/${name.replaceAll('_', '-')}`;
  return { name, hint, code: FILES[`${path}.ts`], model: FILES[`${path}.mzn`] };
}

export const CORRECT_TEMPLATE = template('all_the_same', 'Every part written, and correct');

export const FAULTY_TEMPLATES: readonly Template[] = [
  template('sum_at_most', 'A sum with a limit'),
  template('far_apart', 'Two checks and nothing else'),
  template('occurs', 'Some variable takes a value'),
];

/** As a new document, so that the user's own model and code are kept. */
export function openTemplate({ code, model }: Template): void {
  openDocument({
    files: [{ name: MODEL_FILE, text: model }],
    workbench: { code, needsConsent: false },
  });
}
