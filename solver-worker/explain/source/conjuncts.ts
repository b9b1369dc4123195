import { domainName } from '../../compiler/source/declarations.ts';
import { type Generator, readLoop } from '../../compiler/source/loops.ts';
import type { Piece } from '../../compiler/source/pieces.ts';
import { childOf, findAll, nameOf, type Node, textOf } from '../../compiler/source/syntax.ts';

/** A constraint, cut up for as long as it only says that all of its pieces hold. */
export type Conjunct = Leaf | Branch;

export interface Leaf extends Piece {
  readonly kind: 'leaf';
}

export interface Branch extends Piece {
  /**
   * `all` adds nothing to its children, as `a /\ b`. A `frame` is an `if` or a `let`, without which
   * they mean something else. A `loop` has one child, its body.
   */
  readonly kind: 'all' | 'frame' | 'loop';
  readonly children: readonly Conjunct[];
  readonly generators: readonly Generator[];
}

const TRANSPARENT = new Set([
  'redundant_constraint',
  'implied_constraint',
  'symmetry_breaking_constraint',
]);

/** The model's own names for types, which may stand for types of variables. */
export type Aliases = ReadonlyMap<string, Node>;

export function readConjuncts(node: Node, aliases: Aliases): Conjunct {
  const { start, end } = node;
  const cut = cutOf(node, aliases);
  if (cut === null) return { kind: 'leaf', start, end };
  const { kind, parts, generators = [] } = cut;
  const children = parts.map((part) => readConjuncts(part, aliases));
  return { kind, start, end, generators, children };
}

/** Whether a type, or any within the node, may be that of a variable. */
export function mayDeclareVariables(node: Node, aliases: Aliases): boolean {
  return findAll([node], 'Type').some(
    (type) => childOf(type, 'var', 'any') || aliases.has(domainName(type)),
  );
}

interface Cut {
  readonly kind: Branch['kind'];
  readonly parts: readonly Node[];
  readonly generators?: readonly Generator[];
}

function cutOf(node: Node, aliases: Aliases): Cut | null {
  const [first, second] = node.children;
  switch (node.kind) {
    case 'Conjunction':
    case 'Parenthesized':
      return { kind: 'all', parts: node.children };
    case 'Annotated':
      return cutOf(first, aliases);
    case 'If':
      return { kind: 'frame', parts: node.children.filter(({ kind }) => kind !== 'Condition') };
    case 'Let': {
      // A local variable or constraint restricts the model, and so its `let` stays in one piece.
      const restricts =
        mayDeclareVariables(first, aliases) || findAll([first], 'Constraint').length > 0;
      return restricts ? null : { kind: 'frame', parts: [second] };
    }
    case 'GeneratorCall':
      return nameOf(first) === 'forall' ? cutLoop(node) : null;
    case 'Call': {
      const [argument, ...others] = second.children;
      if (argument === undefined || argument.kind === 'Field' || others.length > 0) return null;
      if (TRANSPARENT.has(nameOf(first))) return { kind: 'all', parts: [argument] };
      return nameOf(first) === 'forall' ? cutList(argument) : null;
    }
    default:
      return null;
  }
}

/** Neither a matrix nor a list with indices. */
function cutList(list: Node): Cut | null {
  if (!textOf(list).startsWith('[') || childOf(list, 'Index')) return null;
  if (list.kind === 'Comprehension') return cutLoop(list);
  const isList = list.kind === 'List' && list.children.length > 0 && !childOf(list, 'Data');
  return isList ? { kind: 'all', parts: list.children } : null;
}

function cutLoop(node: Node): Cut | null {
  const loop = readLoop(node);
  return loop && { kind: 'loop', parts: [loop.body], generators: loop.generators };
}
