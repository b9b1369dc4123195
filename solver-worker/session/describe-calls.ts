import type {
  BooleanValue,
  CallTruth,
  FlattenedCall,
  ModelNames,
} from '../compiler/names/model-names.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import type { PostedModel } from '../flatzinc/post.ts';
import type { CallView, ConstraintView } from './model-view.ts';

/** These only restate an argument: as a number, or within the values that the global allows. */
const CONVERSIONS = /^(bool2int|set_in|int_le)$/;
const NATIVE = /^(fzn|reify)_/;

/** The calls that did not arrive as one native constraint. */
export function describeCalls(
  names: ModelNames,
  posted: PostedModel,
  engine: Engine,
  constraints: readonly ConstraintView[],
): CallView[] {
  const decomposed = names.calls.flatMap((call) => {
    const truth = truthOf(call.truth, posted);
    const folded = foldedPartOf(call, truth, posted, constraints);
    return folded.length > 0 ? [{ call, truth, folded }] : [];
  });

  const isFolded = new Set(decomposed.flatMap(({ folded }) => folded));
  const made = new Set(decomposed.flatMap(({ call }) => call.variables));
  const outer = new Set<Var | undefined>([
    posted.objective?.variable,
    ...decomposed.map(({ truth }) => (truth.kind === 'reified' ? truth.b : undefined)),
    ...constraints.flatMap(({ scope }, constraint) => (isFolded.has(constraint) ? [] : scope)),
    ...posted.variables.filter((_, x) => names.variables[x].origin === 'declared'),
  ]);
  const inner = new Set(posted.variables.filter((x, i) => made.has(i) && !outer.has(x)));
  const helpers = new Map<number, Var[]>();
  for (const [x, { constraint }] of engine.auxiliaries) {
    if (!isFolded.has(constraint)) continue;
    helpers.set(constraint, [...(helpers.get(constraint) ?? []), x]);
    inner.add(x);
  }

  return decomposed.map(({ call: { name, label, span, ...call }, truth, folded }): CallView => {
    const touched = new Set([
      ...folded.flatMap((part) => [...constraints[part].scope, ...(helpers.get(part) ?? [])]),
      ...call.variables.map((x) => posted.variables[x]),
    ]);
    return {
      name,
      label,
      span,
      truth,
      size: call.constraints.length,
      constraints: folded,
      inner: [...touched].filter((x) => inner.has(x)),
      scope: [...touched].filter((x) => !inner.has(x)),
    };
  });
}

/** A native global keeps its own card and steps if the user called it, or it is all the call says. */
function foldedPartOf(
  call: FlattenedCall,
  truth: CallTruth,
  { globals }: PostedModel,
  constraints: readonly ConstraintView[],
): readonly number[] {
  const natives = call.constraints.filter((part) => NATIVE.test(constraints[part].predicate));
  const others = call.constraints.filter((part) => !NATIVE.test(constraints[part].predicate));
  if (natives.length !== 1) return call.isFromLibrary ? call.constraints : others;

  const native = globals.at(constraints[natives[0]].global ?? Infinity);
  const { name, help } = native?.definition ?? {};
  const isNamesake = [name, ...(help?.alsoServes ?? [])].includes(call.name);
  const isWhole =
    truth.kind === 'reified'
      ? native?.b === truth.b
      : isNamesake || others.every((part) => CONVERSIONS.test(constraints[part].predicate));
  if (isWhole) return [];
  return call.isFromLibrary && !isNamesake ? call.constraints : others;
}

function truthOf(truth: CallTruth, { variables }: PostedModel): CallTruth {
  if (truth.kind === 'known') return truth;
  if (truth.kind === 'reified') return { ...truth, b: variables[truth.b] };
  const posted = (values: readonly BooleanValue[]): BooleanValue[] =>
    values.map(({ variable, value }) => ({ variable: variables[variable], value }));
  return { ...truth, parts: posted(truth.parts), possibleParts: posted(truth.possibleParts) };
}
