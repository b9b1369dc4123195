import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { expect } from 'vitest';
import { libraryOf } from '../../solver-worker/workbench/library.ts';
import { auditAspects } from '../../solver-worker/workbench/audit-plan.ts';
import { toScript } from '../../solver-worker/workbench/script.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { compileModel } from '../support/models.ts';
import { createTools } from '../../solver-worker/workbench/tools.ts';
import { UserCode } from '../../solver-worker/workbench/user-code.ts';
import { definitionsOf } from '../../solver-worker/workbench/user-definition.ts';

export function read(path: string) {
  return readFileSync(new URL(path, import.meta.url), 'utf8');
}

export function template(file: string) {
  return read(`../../app/workbench/templates/${file}`);
}

function userCode(text: string, url: string, options = {}) {
  const script = runInThisContext(`(() => {${toScript(text)} return userScript; })()`, url);
  return new UserCode({ ...script, url }, { print() {}, ...options });
}

/** Loads workbench code as the sandbox does, but in this process. */
export function load(text: string, spec?: string) {
  const code = userCode(text, 'blob:null/test', spec ? { spec: userCode(spec, 'spec') } : {});
  const tools = createTools(code, () => {});
  const library = [libraryOf(tools.describe().signatures)];
  const audit = (name, aspect, by = 'user', batches = 3) => {
    for (let batch = 0; batch < batches; batch++) {
      const found = tools.audit({ by, name }, aspect, batch);
      if (found !== null) return found;
    }
    return null;
  };
  /** The whole audit of the first constraint, as the page runs it, or only some of its batches. */
  const results = async (batches?: number[]) => {
    const { signatures, error } = tools.describe();
    expect(error).toBeNull();
    const target = { by: 'user', name: signatures[0].name };
    const examiner = {
      audit: async (aspect, batch, strength) =>
        batches?.includes(batch) === false ? null : tools.audit(target, aspect, batch, strength),
      takeTried: async () => tools.takeTried(),
    };
    const all = {};
    for await (const result of auditAspects(examiner, signatures[0])) all[result.aspect] = result;
    return all;
  };
  return { tools, library, audit, results, definitions: definitionsOf(code) };
}

/** The run that the page would open for a case, and the step that it would open at. */
export async function opened(workbench, found, strategy = 'strong') {
  const settings = { ...DEFAULT_SETTINGS, strategy };
  const { library, tools, definitions } = workbench;
  const { program, diagnostics } = await compileModel(found.model, settings, 'step', { library });
  expect(program, found.model + diagnostics[0]?.message).not.toBeNull();
  const step = tools.locate(found, program, settings);
  expect(step, found.model).not.toBeNull();
  return { session: new Session(program, settings, found.moves, definitions), step };
}

export async function faultyEvent(workbench, found, strategy = 'strong') {
  const { session, step } = await opened(workbench, found, strategy);
  return session.frameAt(step).current;
}
