import { extentOf, type Piece } from './pieces.ts';
import type { Node } from './syntax.ts';

/** `[body | generators]`, the same in braces, or a call such as `forall(generators)(body)`. */
export interface Loop extends Piece {
  readonly header: Piece;
  readonly generators: readonly Generator[];
  readonly body: Node;
}

/** `i, j in S where c`, or `k = e`. */
export interface Generator extends Piece {
  readonly names: readonly Node[];
  readonly isAssignment: boolean;
  readonly source: Piece;
  readonly condition: Node | null;
  /** The node that holds its last name, its source and its condition. */
  readonly part: Node;
}

/** Null unless the node is a loop. */
export function readLoop({ kind, start, end, children }: Node): Loop | null {
  if (kind !== 'Comprehension' && kind !== 'GeneratorCall') return null;
  const [before, last] = children.slice(-2);
  const [header, body] = kind === 'Comprehension' ? [last, before] : [before, last.children[0]];
  const generators = readGenerators(header.children);
  return generators && { start, end, header: extentOf(generators), generators, body };
}

/** The grammar reads a generator as an expression, which begins with its name and `in` or `=`. */
function readGenerators(parts: readonly Node[]): Generator[] | null {
  const generators: Generator[] = [];
  let names: Node[] = [];
  for (const part of parts) {
    const [binding, condition = null] = part.kind === 'Filtered' ? part.children : [part];
    let head = binding;
    while (head.kind === 'Logical' || head.kind === 'Conjunction') head = head.children[0];
    const [name, sign, first] = head.kind === 'Comparison' ? head.children : [head];
    if (name.kind !== 'Name' && name.kind !== 'Anonymous') return null;
    names.push(name);
    if (name === part) continue;
    if (sign?.kind !== 'In' && sign?.kind !== 'Equals') return null;
    generators.push({
      ...extentOf([...names, part]),
      names,
      isAssignment: sign.kind === 'Equals',
      source: extentOf([first, binding]),
      condition,
      part,
    });
    names = [];
  }
  return names.length === 0 && generators.length > 0 ? generators : null;
}
