import type { Tree } from '@lezer/common';
import type { SourceFile } from '../../run.ts';
import { parser } from './minizinc.grammar';
import type { Piece } from './pieces.ts';

/** The names that minizinc.grammar gives to nodes. */
// prettier-ignore
export type Kind =
  | 'Include' | 'Declaration' | 'Assignment' | 'Constraint' | 'Solve' | 'Output' | 'Definition'
  | 'Enum' | 'Alias' | 'Semicolon' | 'Value' | 'Label' | 'Goal' | 'Section' | 'Annotation'
  | 'Parameters' | 'Captured' | 'predicate' | 'test' | 'annotation' | 'function'
  | 'satisfy' | 'minimize' | 'maximize'
  | 'Type' | 'JoinedType' | 'var' | 'par' | 'opt' | 'any' | 'SetOf' | 'Primitive' | 'TypeVariable'
  | 'ArrayType' | 'Indices' | 'NamedIndex' | 'TupleType' | 'RecordType' | 'Domain'
  | 'Logical' | 'Conjunction' | 'Comparison' | 'Equals' | 'In' | 'SetOperation' | 'Range'
  | 'Arithmetic' | 'Concatenation' | 'Infix' | 'Annotated' | 'Unary' | 'Let' | 'Locals'
  | 'Access' | 'Subscript' | 'Selector' | 'Parenthesized' | 'If' | 'Condition'
  | 'Tuple' | 'Record' | 'Field' | 'Set' | 'List' | 'Matrix' | 'Index' | 'Data'
  | 'Comprehension' | 'Generators' | 'Filtered' | 'Call' | 'GeneratorCall' | 'Arguments'
  | 'Name' | 'Anonymous' | 'Number' | 'Constant' | 'String'
  | 'Template' | 'Interpolation' | 'TemplateStart' | 'TemplateMiddle' | 'TemplateEnd';

export interface Node extends Piece {
  readonly kind: Kind;
  readonly file: SourceFile;
  /** Without comments, and without most signs and keywords. */
  readonly children: readonly Node[];
}

export interface Syntax {
  /** The items without an error, which have all the parts that the grammar gives them. */
  readonly items: readonly Node[];
  /** All that stands at the top, with semicolons and broken items. In these, any part may be missing. */
  readonly top: readonly Node[];
  readonly comments: readonly Piece[];
  readonly errors: readonly Piece[];
  /** How much of the text was read. Whatever is left is the last error. */
  readonly length: number;
}

/** Deeper than this counts as an error: Lezer flattens a very deep tree, and its readers recurse. */
const MAX_DEPTH = 1000;
/** Recovery is slow, so a long text with errors is read only so many characters past the first. */
const MAX_RECOVERY = 100_000;
const NO_CHILDREN: readonly Node[] = [];

const known = new WeakMap<SourceFile, Syntax>();

/** Reads any text, and each file once. */
export function syntaxOf(file: SourceFile): Syntax {
  let syntax = known.get(file);
  if (!syntax) known.set(file, (syntax = convert(parse(file.text), file)));
  return syntax;
}

/** For a text that is no file. */
export function syntaxOfText(text: string): Syntax {
  return syntaxOf({ name: '', text });
}

function parse(text: string): Tree {
  const strict = parser.configure({ strict: true }).startParse(text);
  try {
    for (;;) {
      const tree = strict.advance();
      if (tree) return tree;
    }
  } catch {
    return parser.parse(text.slice(0, strict.parsedPos + MAX_RECOVERY));
  }
}

function convert(tree: Tree, file: SourceFile): Syntax {
  const cursor = tree.cursor();
  const [items, comments, errors]: [Node[], Piece[], Piece[]] = [[], [], []];

  function childrenAt(depth: number): readonly Node[] {
    if (!cursor.firstChild()) return NO_CHILDREN;
    const nodes: Node[] = [];
    do {
      const { from: start, to: end, type } = cursor;
      const errorsBefore = errors.length;
      if (type.isError || depth > MAX_DEPTH) {
        errors.push({ start, end });
        // It may hold a comment.
        if (type.isError) childrenAt(depth + 1);
      } else if (type.name === 'Comment') comments.push({ start, end });
      else {
        const node = { kind: type.name as Kind, file, start, end, children: childrenAt(depth + 1) };
        nodes.push(node);
        const isSound = errors.length === errorsBefore;
        if (depth === 0 && isSound && node.kind !== 'Semicolon') items.push(node);
      }
    } while (cursor.nextSibling());
    cursor.parent();
    return nodes;
  }

  const top = childrenAt(0);
  const { length } = tree;
  if (length < file.text.length) errors.push({ start: length, end: file.text.length });
  return { top, items, comments, errors, length };
}

export function itemsOf(files: readonly SourceFile[]): Node[] {
  return files.flatMap((file) => syntaxOf(file).items);
}

export function textOf({ file, start, end }: Node): string {
  return file.text.slice(start, end);
}

/** What a name stands for, however it is spelt. */
export function nameOf(node: Node): string {
  const text = textOf(node);
  if (text.startsWith("'")) return text.slice(1, -1);
  return text === '∀' ? 'forall' : text === '∃' ? 'exists' : text;
}

export function childOf(node: Node | undefined, ...kinds: Kind[]): Node | undefined {
  return node?.children.find(({ kind }) => kinds.includes(kind));
}

/** The nodes of these kinds at or below the roots, in the order of the text. */
export function findAll(roots: readonly Node[], ...kinds: Kind[]): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    if (kinds.includes(node.kind)) found.push(node);
    for (const child of node.children) visit(child);
  };
  for (const root of roots) visit(root);
  return found;
}

/** The operands of a chain of `/\`, or else the expression itself. */
export function conjunctsOf(node: Node): readonly Node[] {
  return node.kind === 'Conjunction' ? node.children : [node];
}

/** Whether the last item of a text lacks its semicolon. */
export function isLeftOpen({ top }: Syntax): boolean {
  return (top.at(-1)?.kind ?? 'Semicolon') !== 'Semicolon';
}
