import type { Var } from '../engine/domains.ts';
import { subtractRanges } from '../engine/ranges.ts';
import { learningOf } from '../run.ts';
import type { CallView } from '../session/model-view.ts';
import type { Structure } from './structure.ts';

/**
 * A posted global on offsets such as `q[i] + i`, together with their definitions, as a call that
 * folds. All that such a definition takes from the user's variable is then that global's doing.
 */
export function offsetCalls({ model, offsets, execution }: Structure): CallView[] {
  // A nogood too may narrow an offset, and the global must not be given the credit.
  if (learningOf(execution.spec.settings) !== 'off') return [];
  const readers = new Map<Var, number>();
  for (const { scope } of model.constraints)
    for (const x of scope) readers.set(x, (readers.get(x) ?? 0) + 1);
  const phaseOf = new Map(
    execution.posted.branching.flatMap(({ variables }, phase) =>
      variables.map((x) => [x, phase] as const),
    ),
  );
  const folded = new Set(model.calls.flatMap(({ constraints }) => constraints));

  return model.globals.flatMap(({ constraint, mode, name, label }): CallView[] => {
    const { scope, span } = model.constraints[constraint];
    const parts = scope.flatMap((x) => {
      const offset = offsets.get(x);
      if (!offset || readers.get(x) !== 2 || x === model.objective) return [];
      // Search may decide on the offset itself.
      if ((phaseOf.get(x) ?? Infinity) <= (phaseOf.get(offset.base) ?? Infinity)) return [];
      // The compiler may have put another constraint into the offset's domain.
      const shifted = model.variables[offset.base].domain.map(
        ([min, max]) => [min + offset.by, max + offset.by] as const,
      );
      const isPlain = subtractRanges(shifted, model.variables[x].domain).length === 0;
      return isPlain ? [{ ...offset, x }] : [];
    });
    const constraints = [constraint, ...parts.map((part) => part.constraint)];
    if (mode !== 'posted' || span === null || parts.length < 2) return [];
    if (constraints.some((part) => folded.has(part))) return [];
    const inner = parts.map(({ x }) => x);
    const { written } = execution.loaded.names.constraints[constraint];
    return [
      {
        name: written?.name ?? name,
        label: written?.label ?? label,
        span,
        truth: { kind: 'known', holds: true },
        size: constraints.length,
        constraints,
        inner,
        scope: [...new Set(scope.map((x) => parts.find((part) => part.x === x)?.base ?? x))],
        isOnOffsets: true,
      },
    ];
  });
}
