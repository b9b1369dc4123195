import { buildCall, invocationOf } from '../audit/build.ts';
import { toInstance } from '../audit/generators.ts';
import { simplify } from '../audit/simplify.ts';
import type { Claims, Subject } from '../audit/subject.ts';
import { findFault, trials } from '../audit/trials.ts';
import type { GlobalDefinition } from '../constraints/definition.ts';
import { Engine } from '../engine/engine.ts';
import { rangesOf } from '../engine/ranges.ts';
import { ExpressionCall } from '../flatzinc/call.ts';
import { toAuditCase } from './audit-case.ts';
import { candidateFor } from './candidates.ts';
import {
  type Aspect,
  type AuditCase,
  type AuditTarget,
  BATCH_SIZE,
  strategyOf,
} from './protocol.ts';
import type { UserCode } from './user-code.ts';

const MOST_ASSIGNMENTS = 600;

/** An aspect is audited by claiming the most for it, and seeing whether the claim falls. */
const CLAIMS: Record<Aspect, Claims> = {
  soundness: {},
  propagate: { posting: 'domain' },
  negate: { negation: 'domain' },
  entailed: { entailment: 'complete' },
  disentailed: { disentailment: 'complete' },
};

/** @param onWork Called all along, as a sign that no endless loop has been entered. */
export function auditBatch(
  code: UserCode,
  target: AuditTarget,
  aspect: Aspect,
  batch: number,
  onWork: () => void,
): AuditCase | null {
  const candidate = candidateFor(target, code);
  const { definition, calls } = candidate;
  const build = buildCall(definition);
  const subject: Subject = {
    kind: target.by === 'user' ? 'user' : 'global',
    groundDefinition: groundDefinitionOf(definition),
    build(instance, setup) {
      onWork();
      return build(instance, setup);
    },
    claims: () => CLAIMS[aspect],
  };
  const instances = calls.map((args) => toInstance(args, MOST_ASSIGNMENTS));
  const scrutiny = aspect === 'soundness' ? 'beyond' : 'claims';
  const arbitrary = trials(instances, strategyOf(target), ['full'], scrutiny);
  const seed = batch * Object.keys(CLAIMS).length + Object.keys(CLAIMS).indexOf(aspect);
  const found = findFault(subject, arbitrary, { seed, runs: BATCH_SIZE });
  if (found === null) return null;
  const simplest = simplify(subject, found, ({ args }) => candidate.allows(args));
  return toAuditCase(candidate, simplest ?? found, simplest?.replay ?? null);
}

/** The constraint's own `holds`, from a copy that is never posted. */
function groundDefinitionOf(definition: GlobalDefinition): Subject['groundDefinition'] {
  return ({ domains, args }) => {
    const engine = new Engine();
    for (const values of domains) engine.addVariable(rangesOf(values));
    const call = new ExpressionCall(engine, invocationOf(definition.predicate, args));
    const global = definition.create(engine, call, 'paper');
    return (tuple) => global.holds((x) => (x < tuple.length ? tuple[x] : engine.min(x)));
  };
}
