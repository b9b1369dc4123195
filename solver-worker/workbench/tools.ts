import { Auditor } from './audit.ts';
import { locateFault } from './locate.ts';
import type { WorkbenchTools } from './protocol.ts';
import { signatureOf, type UserCode } from './user-code.ts';
import { definitionsOf } from './user-definition.ts';

export function createTools(code: UserCode, onWork: () => void): WorkbenchTools {
  const auditor = new Auditor(code, onWork);
  return {
    describe: () => ({ signatures: code.constraints.map(signatureOf), error: code.error }),
    audit: (target, aspect, number, strength) =>
      auditor.audit({ target, aspect, number, strength }),
    takeTried: () => auditor.takeTried(),
    locate: (found, program, settings) =>
      locateFault(found, program, settings, definitionsOf(code)),
  };
}
