import { type AnyNode, type Function as FunctionNode, parse } from 'acorn';
import { CodeFailure } from './code-failure.ts';
import { PROBE, reachOf } from './probe.ts';

const TURNS = '$reifyTurns';
const CHECKS: readonly unknown[] = ['entailed', 'disentailed'];
const PROPAGATORS: readonly unknown[] = ['propagate', 'negate'];
const NO_MODULE = 'Workbench code is one script, with no import or export.';

/** The fields, by the type of their node, that hold an expression which may have a line to itself. */
const OPERANDS: Readonly<Record<string, readonly string[]>> = {
  ArrayExpression: ['elements'],
  ArrowFunctionExpression: ['body'],
  AssignmentExpression: ['right'],
  BinaryExpression: ['right'],
  CallExpression: ['arguments'],
  ConditionalExpression: ['consequent', 'alternate'],
  LogicalExpression: ['right'],
  VariableDeclarator: ['init'],
};

interface Place {
  /** The line that was last said to be reached. */
  readonly line: number;
  /** Whether the nearest function is `entailed` or `disentailed`. */
  readonly isInCheck: boolean;
}

/**
 * Has the code say which lines it reaches, each loop count its turns, and each check say at which
 * line it returns. No line moves. Code that does not parse stays as it is, for whatever runs it to
 * object to.
 */
export function instrument(code: string): string {
  const insertions: { readonly at: number; readonly text: string }[] = [];
  const wrap = (node: AnyNode, before: string, after: string, inside: () => void): void => {
    insertions.push({ at: node.start, text: before });
    inside();
    insertions.push({ at: node.end, text: after });
  };

  function visit(node: AnyNode, place: Place, parent: AnyNode): void {
    const line = lineOf(node);
    const inside = (): void => visitParts(node, { ...place, line }, parent);
    if (/(?<!Block|Empty)Statement$|^VariableDeclaration$/.test(node.type)) {
      const isListed = /^(Program|BlockStatement|StaticBlock|SwitchCase)$/.test(parent.type);
      if (isListed) return wrap(node, ` ${reachOf(line)};`, '', inside);
      const isBody = holds(parent, ['body', 'consequent', 'alternate'], node);
      if (isBody) return wrap(node, `{${reachOf(line)};`, '}', inside);
    } else if (line !== place.line && isOperand(node, parent)) {
      return wrap(node, `(${reachOf(line)},`, ')', inside);
    }
    visitParts(node, place, parent);
  }

  function visitParts(node: AnyNode, place: Place, parent: AnyNode): void {
    let inner = node;
    while (inner.type === 'LabeledStatement') inner = inner.body;
    if (/^(For|While|DoWhile)/.test(inner.type) && 'body' in inner) {
      const body = inner.body as AnyNode;
      const count = `{if(++${TURNS}>${PROBE}.mostTurns)${PROBE}.giveUp(${lineOf(inner)});`;
      wrap(node, `{let ${TURNS}=0;`, '}', () => {
        for (const child of childrenOf(inner)) {
          if (child === body) wrap(body, count, '}', () => visit(body, place, inner));
          else visit(child, place, inner);
        }
      });
    } else if (node.type === 'ReturnStatement' && node.argument && place.isInCheck) {
      visitReturned(node.argument, place, node);
    } else if (isFunction(node)) {
      const name = parent.type === 'Property' && nameOf(parent.key);
      if (node.async && PROPAGATORS.includes(name) && !awaits(node))
        dropAsync(parent.type === 'Property' && parent.method ? parent : node);
      visitFunction(node, CHECKS.includes(name));
    } else {
      for (const child of childrenOf(node)) visit(child, place, node);
    }
  }

  /** Such a propagator runs to its end at once, but would hide its exceptions in a promise. */
  function dropAsync({ start }: AnyNode): void {
    insertions.push({ at: start, text: '/*' }, { at: start + 'async'.length, text: '*/' });
  }

  function visitFunction(node: AnyNode & FunctionNode, isInCheck: boolean): void {
    const { body, params } = node;
    const place = { line: lineOf(node), isInCheck };
    for (const parameter of params) visit(parameter, place, node);
    if (body.type === 'BlockStatement') {
      insertions.push({ at: body.start + 1, text: `${reachOf(place.line)};` });
      return visitParts(body, place, node);
    }
    wrap(body, `(${reachOf(place.line)},`, ')', () =>
      isInCheck ? visitReturned(body, place, node) : visit(body, place, node),
    );
  }

  function visitReturned(value: AnyNode, place: Place, parent: AnyNode): void {
    wrap(value, ` ${PROBE}.returns(${lineOf(value)},(`, '))', () => visit(value, place, parent));
  }

  const program = parsed(code);
  if (program === null) return code;
  visitParts(program, { line: 0, isInCheck: false }, program);
  insertions.sort((a, b) => a.at - b.at);
  const pieces = insertions.map(({ at, text }, i) => code.slice(insertions[i - 1]?.at, at) + text);
  return pieces.join('') + code.slice(insertions.at(-1)?.at);
}

function parsed(code: string): AnyNode | null {
  try {
    const options = { locations: true, allowReturnOutsideFunction: true };
    return parse(code, { ecmaVersion: 'latest', ...options });
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    if (message.includes("'import' and 'export'")) throw new CodeFailure(NO_MODULE, loc?.line);
    return null;
  }
}

function lineOf({ loc }: AnyNode): number {
  return loc?.start.line ?? 0;
}

function nameOf(key: AnyNode): unknown {
  return key.type === 'Identifier' ? key.name : 'value' in key && key.value;
}

function awaits(node: AnyNode): boolean {
  const isAwait = node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
  return isAwait || childrenOf(node).some(awaits);
}

function isFunction(node: AnyNode): node is AnyNode & FunctionNode {
  return node.type.includes('Function');
}

function isOperand(node: AnyNode, parent: AnyNode): boolean {
  return node.type !== 'SpreadElement' && holds(parent, OPERANDS[parent.type] ?? [], node);
}

function holds(parent: AnyNode, fields: readonly string[], node: AnyNode): boolean {
  return fields.flatMap((field): unknown => Reflect.get(parent, field)).includes(node);
}

function childrenOf(node: AnyNode): AnyNode[] {
  const fields: unknown[] = Object.values(node).flat();
  return fields.filter(
    (field): field is AnyNode => typeof field === 'object' && field !== null && 'type' in field,
  );
}
