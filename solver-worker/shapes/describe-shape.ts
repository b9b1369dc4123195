import type { WrittenCall } from '../compiler/names/model-names.ts';
import type { Execution } from '../session/execution.ts';
import type { ModelView, Nicknames } from '../session/model-view.ts';
import type { Region } from '../session/shape.ts';
import { findBoard } from './board.ts';
import { findGraph } from './graph.ts';
import { findGrid } from './grid.ts';
import { offsetCalls } from './offset-calls.ts';
import { findSchedule } from './schedule.ts';
import { Structure } from './structure.ts';

/** Looking for a shape must not delay the opening of a model that is too large to draw. */
const MAX_CONSTRAINTS = 10_000;
const LONGEST_NICKNAME = 24;
const COMPREHENSION = /^\[([^|]+?) ?\|.*\]$/;

/** What the model's structure adds to its view: a shape, short names, and folds for offsets. */
export function describeShape(execution: Execution): Partial<ModelView> {
  const { model, loaded } = execution;
  if (model.constraints.length > MAX_CONSTRAINTS) return {};
  const structure = new Structure(execution);
  const shape =
    findSchedule(structure) ?? findBoard(structure) ?? findGrid(structure) ?? findGraph(structure);
  const regions = shape?.kind === 'grid' ? shape.regions : [];
  const forms = new Map(regions.map(({ constraint, form }) => [constraint, form]));
  const kinds = [...model.globals, ...model.calls].map(({ name }) => name);

  const nicknamesOf = (constraint: number, name: string): Nicknames => {
    const { written } = loaded.names.constraints[constraint];
    const hasNamesake = kinds.indexOf(name) !== kinds.lastIndexOf(name);
    return written && hasNamesake ? nicknames(written, forms.get(constraint) ?? null) : {};
  };
  const loops = new Map(loaded.names.calls.map(({ label, loop }) => [label, loop]));
  return {
    shape: shape ?? undefined,
    clues: new Set(
      structure.differences.flatMap(({ relation, plus, minus }) =>
        relation === 'eq' && plus.length + minus.length === 1 ? [...plus, ...minus] : [],
      ),
    ),
    globals: model.globals.map((view) => ({ ...view, ...nicknamesOf(view.constraint, view.name) })),
    calls: [
      ...model.calls.map((call) => {
        const loop = loops.get(call.label);
        return loop ? { ...call, nickname: `${call.name} ${loop}` } : call;
      }),
      ...offsetCalls(structure).map((call) => {
        const { nickname } = nicknamesOf(call.constraints[0], call.name);
        return { ...call, nickname };
      }),
    ],
  };
}

/** By its loop, or else by what its first argument lists. */
function nicknames({ name, args, loop }: WrittenCall, form: Region['form']): Nicknames {
  if (loop !== undefined) {
    const brief = form ? `${name}(${form} ${loop})` : `${name}(…) for ${loop}`;
    return { nickname: `${form ?? name} ${loop}`, brief };
  }
  const [first = '', ...others] = args;
  const head = COMPREHENSION.exec(first)?.[1];
  const listed = head === undefined ? first : `[${head} | …]`;
  if (listed === '' || listed.length > LONGEST_NICKNAME) return {};
  return { nickname: head ?? first, brief: `${name}(${listed}${others.length > 0 ? ', …' : ''})` };
}
