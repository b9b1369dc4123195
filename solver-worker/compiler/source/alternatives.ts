import { findAll, nameOf, type Node } from './syntax.ts';

/** Expressions that must share a type. The compiler starts from the type of the first. */
export interface Alternatives {
  readonly nodes: readonly Node[];
  /** The operands of `++`, which share a type only if they are arrays. */
  readonly areJoined?: boolean;
}

export function findAlternatives(items: readonly Node[]): Alternatives[] {
  return findAll(items, 'List', 'Matrix', 'If', 'Concatenation').flatMap((node) => {
    const parts = node.children.filter(({ kind }) => kind !== 'Index' && kind !== 'Condition');
    if (node.kind !== 'Concatenation') return withFields(parts);
    const isText = parts.some(({ kind }) => kind === 'String' || kind === 'Template');
    return isText ? [] : [{ nodes: parts.toReversed(), areJoined: true }];
  });
}

function withFields(nodes: readonly Node[]): Alternatives[] {
  if (nodes.length < 2) return [];
  const fields = nodes.map(fieldsOf);
  const inner = [...fields[0].keys()].map((key) => fields.flatMap((own) => own.get(key) ?? []));
  return [{ nodes }, ...inner.flatMap(withFields)];
}

/** A record's fields are matched by name, and a tuple's by position. */
function fieldsOf({ kind, children }: Node): Map<string | number, Node> {
  if (kind === 'Parenthesized' || kind === 'Annotated') return fieldsOf(children[0]);
  if (kind === 'Tuple') return new Map(children.entries());
  const fields = kind === 'Record' ? children : [];
  return new Map(fields.map(({ children: [name, value] }) => [nameOf(name), value]));
}
