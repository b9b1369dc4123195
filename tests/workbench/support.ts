import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { libraryOf } from '../../app/workbench/library.ts';
import { toScript } from '../../app/workbench/sandbox/script.ts';
import { createTools } from '../../solver-worker/workbench/tools.ts';
import { UserCode } from '../../solver-worker/workbench/user-code.ts';
import { definitionsOf } from '../../solver-worker/workbench/user-definition.ts';

export function template(file: string) {
  return readFileSync(new URL(`../../app/workbench/templates/${file}`, import.meta.url), 'utf8');
}

/** Loads workbench code as the sandbox does, but in this process. */
export function load(text: string) {
  const url = 'blob:null/test';
  const script = runInThisContext(`(() => {${toScript(text)} return userScript; })()`, url);
  const code = new UserCode({ ...script, url });
  const tools = createTools(code, () => {});
  const library = [libraryOf(tools.describe().signatures)];
  const audit = (name, aspect, by = 'user', batches = 3) => {
    for (let batch = 0; batch < batches; batch++) {
      const found = tools.audit({ by, name }, aspect, batch);
      if (found !== null) return found;
    }
    return null;
  };
  return { tools, library, audit, definitions: definitionsOf(code) };
}
