import type { SourceFile } from '../../run.ts';
import { type Loop, readLoop } from '../source/loops.ts';
import { withoutComments } from '../source/mask.ts';
import { isWithin, type Piece } from '../source/pieces.ts';
import { childOf, conjunctsOf, findAll, type Node, syntaxOf, textOf } from '../source/syntax.ts';

/** About so many elements are looked at to estimate one nest of loops. */
const SAMPLES = 300;

/** A place in a model that might be too large. */
export interface Suspect extends Piece {
  readonly kind: 'comprehension' | 'declaration' | 'total';
}

/**
 * A model in which each nest of comprehensions first runs through a sample of its elements, and
 * aborts if the whole would be too large. So does a declaration of too many variables. It calls
 * the functions of estimates.mzn.
 * @param test Writes the MiniZinc that aborts if the size is too much for that place.
 */
export function withEstimates(
  file: SourceFile,
  test: (suspect: Suspect, size: string) => string,
): string {
  const text = withoutComments(file);
  const { items } = syntaxOf(file);
  const plain = ({ start, end }: Piece): string => text.slice(start, end);
  /** The loops that count towards the size of an outer one. */
  const counted = new Set<Node>();
  /** By the first set of a type, the type and all its sets. */
  const sized = new Map<Node, { type: Node; sets: Node[] }>();
  const claimed = new Set<Node>();
  for (const type of findAll(items, 'Type')) {
    const sets = setsOf(type);
    // The element of an array is counted with the array.
    if (sets.length > 0 && !claimed.has(sets[0])) sized.set(sets[0], { type, sets });
    for (const set of sets) claimed.add(set);
  }

  function rewrite(node: Node): string {
    const loop = readLoop(node);
    if (loop) for (const inner of nestedIn(loop.body)) counted.add(inner);
    const whole = rewriteWithin(node, node.children);
    const checked = loop && !counted.has(node) ? after(check(loop), whole) : whole;
    const { type, sets = [] } = sized.get(node) ?? {};
    if (!type) return checked;
    const size = sets.map((set) => `int2float(card(${plain(set)}))`).join(' * ');
    return after(test({ start: type.start, end: type.end, kind: 'declaration' }, size), checked);
  }

  /** The piece, with whatever lies in it of the nodes rewritten. */
  function rewriteWithin(piece: Piece, nodes: readonly Node[]): string {
    let result = '';
    let reached = piece.start;
    const visit = (node: Node): void => {
      if (node.end <= piece.start || node.start >= piece.end) return;
      if (!isWithin(node, piece)) return node.children.forEach(visit);
      result += text.slice(reached, node.start) + rewrite(node);
      reached = node.end;
    };
    nodes.forEach(visit);
    return result + text.slice(reached, piece.end);
  }

  function check(loop: Loop): string {
    const samples = Math.max(2, Math.round(SAMPLES ** (1 / depthOf(loop))));
    return test({ ...loop.header, kind: 'comprehension' }, estimate(loop, samples, 0));
  }

  function estimate(loop: Loop, samples: number, depth: number): string {
    const weights: string[] = [];
    const bindings = loop.generators.flatMap((generator) =>
      generator.names.map((name) => ({ ...generator, name: textOf(name) })),
    );
    const loops = bindings.map(({ name, isAssignment, source, part }, i) => {
      const written = rewriteWithin(source, [part]);
      if (isAssignment) return `${name} = ${written}`;
      const args = `(${written}, ${samples}, ${depth + i})`;
      weights.push(`reify_weight${args}`);
      return `${name} in reify_sample${args}`;
    });
    // The compiler tests a condition as early as it can. One on the last name shortens no loop.
    const last = bindings[bindings.length - 1].name;
    const isLate = (condition: Node): boolean =>
      findAll([condition], 'Name').some((name) => textOf(name) === last);
    const allHold = (nodes: Node[]): string =>
      nodes.map((node) => `reify_may(${rewrite(node)})`).join(' /\\ ') || 'true';
    const conditions = loop.generators.flatMap(({ condition }) =>
      condition ? conjunctsOf(condition) : [],
    );
    const early = allHold(conditions.filter((condition) => !isLate(condition)));
    const late = allHold(conditions.filter(isLate));
    const nested = loopsIn(loop).map((next) => estimate(next, samples, depth + loops.length));
    const each = `if ${late} then max([${['1.0', ...nested].join()}]) else 1.0 endif`;
    return `sum([${[...weights, each].join(' * ')} | ${loops.join()} where ${early}])`;
  }

  return rewriteWithin({ start: 0, end: text.length }, items);
}

/** The outermost loops that run whenever the node does, and use no name that it binds. */
function nestedIn(node: Node): Node[] {
  if (readLoop(node)) return [node];
  if (node.kind === 'If' || node.kind === 'Let') return [];
  return (node.kind === 'Logical' ? node.children.slice(0, 1) : node.children).flatMap(nestedIn);
}

function loopsIn({ body }: Loop): Loop[] {
  return nestedIn(body).flatMap((node) => readLoop(node) ?? []);
}

function depthOf(loop: Loop): number {
  const names = loop.generators.flatMap(({ names }) => names);
  return names.length + loopsIn(loop).reduce((most, inner) => Math.max(most, depthOf(inner)), 0);
}

/** The index sets of an array of variables, and the elements of a set variable, if all are stated. */
function setsOf(type: Node): Node[] {
  const array = childOf(type, 'ArrayType');
  const element = array?.children.at(-1) ?? type;
  if (!childOf(element, 'var')) return [];
  const indices = childOf(array, 'Indices')?.children ?? [];
  const types = childOf(element, 'SetOf') ? [...indices, element] : indices;
  const sets = types.flatMap((one) => childOf(one, 'Domain')?.children ?? []);
  const areStated = sets.length === types.length && sets.every(({ kind }) => kind !== 'Anonymous');
  return areStated ? sets : [];
}

function after(test: string, expression: string): string {
  return `(let { bool: reify_checked = ${test} } in ${expression})`;
}
