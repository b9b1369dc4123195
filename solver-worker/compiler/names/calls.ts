import type { Span } from '../../diagnostic.ts';
import type { Frame } from '../source/paths.ts';
import { type CallItems, type FlatItems, TruthFinder, variablesIn } from './call-truth.ts';
import type { FlattenedCall } from './model-names.ts';
import { contains, type Origin } from './origin.ts';

/** A node of the tree of all paths, with the items that a call there was flattened to. */
interface Site extends CallItems {
  readonly constraints: number[];
  readonly variables: number[];
  readonly inner: Map<Frame, Site>;
  callee: 'global' | 'predicate' | null;
}

/**
 * The calls that a model's constraints came from. Of one within another, the outer one counts.
 * @param predicates Their definitions, since a path does not tell a predicate from a function.
 */
export function findCalls(items: FlatItems, predicates: readonly Span[]): FlattenedCall[] {
  const truths = new TruthFinder(items);
  const calls: FlattenedCall[] = [];
  const visit = (site: Site, caller: string | null): void => {
    const { origin, callee, constraints, variables } = site;
    const span = origin.expression?.span;
    if (callee !== null && span && constraints.length > 0) {
      const isFromLibrary = callee === 'global';
      const written = origin.call();
      const text = written?.label ?? origin.quote()?.text ?? '';
      const truth = truths.of(site, isFromLibrary);
      if (isFromLibrary || truth.kind !== 'known' || truth.holds === false) {
        const name = written?.name ?? origin.expression?.name ?? '';
        // Its arguments are the parameters of the predicate around it, and alike in each call of that.
        const label = caller !== null && origin.isInPredicate ? `${text} in ${caller}` : text;
        const loop = written?.loop;
        calls.push({ name, label, loop, span, isFromLibrary, constraints, variables, truth });
        for (const [frame, inner] of site.inner) if (isArgument(frame, span)) visit(inner, caller);
        return;
      }
      if (!origin.isInPredicate) caller = text;
    }
    for (const inner of site.inner.values()) visit(inner, caller);
  };
  for (const site of sitesOf(items, predicates).values()) visit(site, null);
  // The compiler flattens reified definitions last.
  return calls.sort((a, b) => a.span.line - b.span.line || a.span.column - b.span.column);
}

function sitesOf(items: FlatItems, predicates: readonly Span[]): Map<Frame, Site> {
  const roots = new Map<Frame, Site>();
  const isInPredicate = (span: Span): boolean =>
    predicates.some((definition) => contains(definition, span));

  const file = (origin: Origin, list: 'constraints' | 'variables', item: number): void => {
    const { written, below } = origin;
    let level = roots;
    written.forEach((frame, i) => {
      let site = level.get(frame);
      if (!site) {
        const empty = { constraints: [], variables: [], callee: null };
        level.set(frame, (site = { ...empty, origin: origin.upTo(i + 1), inner: new Map() }));
      }
      level = site.inner;
      const next = written.at(i + 1);
      if (frame.kind !== 'ca' || !frame.span || (next && isArgument(next, frame.span))) return;
      if (!next && origin.isTie) return;
      site[list].push(item);
      if (site.callee !== null || frame.name === 'lin_exp') return;
      if (!next) site.callee = below.find(({ inLibrary }) => inLibrary)?.inGlobal ? 'global' : null;
      else if (next.span && !contains(frame.span, next.span) && isInPredicate(next.span))
        site.callee = 'predicate';
    });
  };
  // The user's optional variable is encoded where it is first read, but is no part of that call.
  const encodesDeclared = ({ below }: Origin, variables: () => number[]): boolean =>
    below.some(({ name }) => name.startsWith('opt_internal_')) &&
    variables().every((x) => items.nameOf(x) !== undefined);
  items.origins.forEach((origin, constraint) => {
    const { args } = items.model.constraints[constraint];
    if (!encodesDeclared(origin, () => variablesIn(args))) file(origin, 'constraints', constraint);
  });
  items.variableOrigins.forEach((origin, x) => {
    if (!encodesDeclared(origin, () => [x])) file(origin, 'variables', x);
  });
  return roots;
}

function isArgument({ span }: Frame, call: Span): boolean {
  return span !== undefined && contains(call, span) && !contains(span, call);
}
