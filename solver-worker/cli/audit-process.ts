import { type AspectResult, auditAspects, type Examiner } from '../workbench/audit-plan.ts';
import { toCodeError } from '../workbench/code-failure.ts';
import type { CodeError } from '../workbench/protocol.ts';
import { createTools } from '../workbench/tools.ts';
import { runContained } from './contained-code.ts';
import { withholdMeans } from './withhold.ts';

// The entry of the process in which `reify audit` runs one file.

export interface AuditRequest {
  /** Null only tries the specification. */
  readonly code: string | null;
  readonly spec: string | null;
}

export type AuditMessage =
  | { readonly type: 'alive' | 'done' }
  | { readonly type: 'constraint'; readonly name: string }
  | { readonly type: 'result'; readonly result: AspectResult }
  | { readonly type: 'error'; readonly error: CodeError };

const PULSE_MS = 200;

let lastSent = 0;

function send(message: AuditMessage): void {
  lastSent = performance.now();
  process.send?.(message);
}

async function audit(request: AuditRequest): Promise<void> {
  const print = (): void => {};
  const spec =
    request.spec === null ? undefined : runContained(request.spec, { file: 'spec', print });
  if (spec?.constraints.length === 0) throw new Error('It defines no constraint.');
  if (request.code === null) return;
  const code = runContained(request.code, { file: 'code', print, spec });
  const tools = createTools(code, () => {
    if (performance.now() - lastSent > PULSE_MS) send({ type: 'alive' });
  });
  const { signatures } = tools.describe();
  const wanted = (spec ?? code).constraints.map(({ name }) => name);
  if (wanted.length === 0) throw new Error('It defines no constraint.');

  for (const signature of signatures.filter(({ name }) => wanted.includes(name))) {
    const { name } = signature;
    const examiner: Examiner = {
      audit: async (...batch) => tools.audit({ by: 'user', name }, ...batch),
      takeTried: async () => tools.takeTried(),
    };
    send({ type: 'constraint', name });
    for await (const result of auditAspects(examiner, signature)) send({ type: 'result', result });
  }
  const missing = wanted.filter((name) => signatures.every((other) => other.name !== name));
  if (missing.length > 0) throw new Error(`It does not define ${missing.join(', ')}.`);
}

withholdMeans();
process.once('message', async (request: AuditRequest) => {
  send({ type: 'alive' });
  await audit(request).catch((error: unknown) =>
    send({ type: 'error', error: toCodeError(error) }),
  );
  send({ type: 'done' });
});
