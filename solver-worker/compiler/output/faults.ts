import { ModelError, type Diagnostic, type Span } from '../../diagnostic.ts';
import type { SourceFile } from '../../run.ts';
import { findDeclarations } from '../source/declarations.ts';
import { spanAt } from '../source/source-map.ts';
import { childOf, findAll, itemsOf, nameOf, type Node, textOf } from '../source/syntax.ts';
import { NESTED_TYPE } from './nested-arrays.ts';

const WITHOUT_VALUE = /let variable `(\w+)' must be initialised/;
/** The compiler trips over its own message. */
const OUTSIDE_DOMAIN = /undeclared function ''/;
const UNREADABLE = /^(?:type|syntax) error/;
const NO_SUCH_FIELD = /field access attempted/;

const LOST_ROWS =
  'MiniZinc 2.10.0 cannot print an array of arrays that is written as a list, or indexed beside tuples. Use a comprehension or a two-dimensional array.';

/** Puts what the compiler said of an output model, which has no places, in the user's terms. */
export function explainFailure(
  reason: string,
  outputModel: string,
  files: readonly SourceFile[],
): ModelError {
  const items = itemsOf(files);
  const outputs = items.filter(({ kind }) => kind === 'Output');
  const keyword = outputs[0] && { ...outputs[0], end: outputs[0].start + 'output'.length };
  const failure = (cause: string, place: Node | undefined = keyword): ModelError => {
    const node = place ?? findAll(items, 'Annotation').find(asksForOutput);
    return new ModelError(`The output item failed: ${cause}`, node && spanOf(node));
  };
  const [, local] = WITHOUT_VALUE.exec(reason) ?? [];
  if (local) {
    const cause = `${local} has no value, since the solver never sees it. Define it, or declare it outside the item.`;
    const names = findAll(outputs, 'Declaration').map(({ children }) => children[1]);
    return failure(
      cause,
      names.find((name) => nameOf(name) === local),
    );
  }
  if (OUTSIDE_DOMAIN.test(reason)) {
    return failure('an argument, a result or a local name is outside its declared domain.');
  }
  if (NO_SUCH_FIELD.test(reason) || (UNREADABLE.test(reason) && NESTED_TYPE.test(outputModel))) {
    const nested = findAll(items, 'ArrayType').find((type) =>
      childOf(type.children.at(-1), 'ArrayType'),
    );
    return failure(LOST_ROWS, keyword ?? nested);
  }
  return failure(reason);
}

/** `show([x, y])` would print x alone, and nothing in the output model tells of it. */
export function warnOfLostRows(files: readonly SourceFile[]): Diagnostic[] {
  const outputs = itemsOf(files).filter(({ kind }) => kind === 'Output');
  const lists = findAll(outputs, 'List');
  if (lists.length === 0) return [];
  const arrays = findDeclarations(files).filter(({ shape }) => shape.kind === 'array');
  const isArray = (node: Node): boolean =>
    node.kind === 'Name'
      ? arrays.some(({ name }) => name === textOf(node))
      : ['List', 'Matrix', 'Comprehension'].includes(node.kind) && textOf(node).startsWith('[');
  return lists
    .filter(({ children }) => children.length > 0 && isArray(children[0]))
    .map((list) => ({
      severity: 'warning',
      message: 'MiniZinc 2.10.0 prints only the first array of this list. Print each on its own.',
      span: spanOf(list),
    }));
}

/** The keyword of `:: output` is no node. */
function asksForOutput({ children: [name] }: Node): boolean {
  return name === undefined || ['add_to_output', 'output_only'].includes(nameOf(name));
}

function spanOf({ file, start, end }: Node): Span {
  return spanAt(file, start, end);
}
