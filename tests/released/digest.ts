import { createHash } from 'node:crypto';

export const BLOCK = 100;

/** The first steps of a trace in JSON Lines, without its header. */
export function firstSteps(pieces: Iterable<string>, limit: number) {
  const steps = [];
  for (const piece of pieces) {
    for (const line of piece.split('\n')) {
      if (line === '' || line.startsWith('{"type":"header"')) continue;
      if (steps.push(JSON.parse(line)) === limit) return steps;
    }
  }
  return steps;
}

export const evidenceOf = (step) => step.cause?.reason ?? step.witness;

const literalOf = ({ variable, kind, value }) => [variable, kind, value];

/** What a step is, whatever its evidence holds besides its kind. The fixtures rest on this layout. */
export function essenceOf(step): string {
  const actor = step.cause ?? step;
  return JSON.stringify([
    [step.type, step.variable, step.removed, step.emptied],
    [actor.by, actor.constraint, actor.role, step.check, evidenceOf(step)?.kind],
    [step.watches?.map(literalOf), step.literal && literalOf(step.literal)],
    [step.relation, step.value, step.depth, step.branch],
    [step.posted, step.stillChecking, step.objective, step.outcome],
  ]);
}

/** One word for each block of steps. */
export function digestsOf(steps): string[] {
  return Array.from({ length: Math.ceil(steps.length / BLOCK) }, (_, block) => {
    const essences = steps.slice(block * BLOCK, (block + 1) * BLOCK).map(essenceOf);
    return createHash('sha256').update(essences.join('\n')).digest('base64url').slice(0, 6);
  });
}
