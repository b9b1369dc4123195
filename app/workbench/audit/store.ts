import { create } from 'zustand';
import {
  type AspectResult,
  auditAspects,
  auditSchema,
  type AuditTarget,
  type CodeError,
  CodeFailure,
  descriptionSchema,
  type Signature,
  toCodeError,
  triedSchema,
} from '../../../solver-worker/api.ts';
import { withTools } from '../sandbox/tools.ts';

export interface Audit {
  readonly target: AuditTarget;
  /** The user's code as it was audited; empty for a built-in constraint. */
  readonly code: string;
  readonly signatures: readonly Signature[];
  readonly results: readonly AspectResult[];
  /** From 0 to 1; null once it has ended. */
  readonly progress: number | null;
  readonly failure: CodeError | null;
}

/** The latest audit. It outlives the opening of its cases, so that they can be opened in turn. */
export const useAudit = create<{ readonly audit: Audit | null }>(() => ({ audit: null }));

let running = new AbortController();

export function stopAudit(): void {
  running.abort();
  useAudit.setState(({ audit }) => ({ audit: audit && { ...audit, progress: null } }));
}

export function closeAudit(): void {
  running.abort();
  useAudit.setState({ audit: null });
}

export async function startAudit(target: AuditTarget, code: string): Promise<void> {
  running.abort();
  const { signal } = (running = new AbortController());
  let audit: Audit = { target, code, signatures: [], results: [], progress: 0, failure: null };
  const update = (change: Partial<Audit>): void => {
    audit = { ...audit, ...change };
    if (!signal.aborted) useAudit.setState({ audit });
  };
  update({});

  try {
    await withTools(code, signal, async (ask) => {
      const { signatures, error } = await ask(descriptionSchema, (tools) => tools.describe());
      if (error !== null) throw new CodeFailure(error.message, error.line);
      update({ signatures });
      const signature = signatures.find(({ name }) => name === target.name) ?? null;
      const results = auditAspects(
        {
          audit: (...batch) => ask(auditSchema, (tools) => tools.audit(target, ...batch)),
          takeTried: () => ask(triedSchema, (tools) => tools.takeTried()),
          onProgress: (progress) => update({ progress }),
        },
        signature,
      );
      for await (const result of results) update({ results: [...audit.results, result] });
    });
    update({ progress: null });
  } catch (failure) {
    update({ progress: null, failure: toCodeError(failure) });
  }
}
