import { domainName, findAliases } from '../../compiler/source/declarations.ts';
import type { Piece } from '../../compiler/source/pieces.ts';
import { childOf, itemsOf, type Node, textOf } from '../../compiler/source/syntax.ts';
import type { SourceFile } from '../../run.ts';
import { type Aliases, type Conjunct, mayDeclareVariables, readConjuncts } from './conjuncts.ts';

/** What stands between two semicolons. */
export type Item = ConstraintItem | DeclarationItem | SolveItem | OtherItem;

interface Placed extends Piece {
  readonly file: SourceFile;
  readonly node: Node;
}

export interface ConstraintItem extends Placed {
  readonly kind: 'constraint';
  /** From `constraint :: "name"`. */
  readonly name: string | null;
  readonly body: Conjunct;
}

/** Of a variable, or of an array of them. */
export interface DeclarationItem extends Placed {
  readonly kind: 'declaration';
  readonly name: Node;
  readonly isArray: boolean;
  /** Whether its type rules out any integer. */
  readonly isBounded: boolean;
  /** The set after `var`, if the type has no more to it than that. */
  readonly domain: Piece | null;
}

export interface SolveItem extends Placed {
  readonly kind: 'solve';
  /** `satisfy`, or else `minimize` or `maximize` and the objective. */
  readonly goal: Node;
}

export interface OtherItem extends Placed {
  readonly kind: 'output' | 'other';
}

/** The items of a model's files, but for those with errors of syntax. */
export function readOutline(models: readonly SourceFile[]): Item[] {
  const aliases = findAliases(models);
  return itemsOf(models).map((node): Item => {
    const { kind, file, start, end, children } = node;
    const item = { file, start, end, node };
    const last = children[children.length - 1];
    if (kind === 'Output') return { ...item, kind: 'output' };
    if (kind === 'Solve') return { ...item, kind: 'solve', goal: last };
    if (kind === 'Constraint') {
      const [label] = childOf(node, 'Label')?.children ?? [];
      const name = label ? textOf(label).slice(1, -1) : null;
      return { ...item, kind: 'constraint', name, body: readConjuncts(last, aliases) };
    }
    const isVariable = kind === 'Declaration' && mayDeclareVariables(children[0], aliases);
    return isVariable ? readDeclaration(item, aliases) : { ...item, kind: 'other' };
  });
}

function readDeclaration(item: Placed, aliases: Aliases): DeclarationItem {
  const [type, name] = item.node.children;
  const array = childOf(type, 'ArrayType');
  const element = array?.children.at(-1) ?? type;
  const isBounded = element.children.some(
    (part) => !['var', 'any', 'opt', 'int', 'bool'].includes(textOf(part)),
  );
  const [first, second] = element.children;
  const isPlain =
    first.kind === 'var' && second.kind === 'Domain' && !aliases.has(domainName(element));
  const domain = isPlain ? { start: second.start, end: second.end } : null;
  return { ...item, kind: 'declaration', name, isArray: array !== undefined, isBounded, domain };
}
