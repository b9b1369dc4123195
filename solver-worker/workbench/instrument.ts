import { type AnyNode, parse } from 'acorn';

/** What the code's `Probe` is called in it. */
export const PROBE = '$reifyProbe';
const TURNS = '$reifyTurns';
const CHECKS: readonly unknown[] = ['entailed', 'disentailed'];

/**
 * Has each loop count its turns, and each check say at which line it returns. No line moves. Code
 * that does not parse stays as it is, for whatever runs it to object to.
 */
export function instrument(code: string): string {
  const insertions: { readonly at: number; readonly text: string }[] = [];
  const wrap = (node: AnyNode, before: string, after: string, inside: () => void): void => {
    insertions.push({ at: node.start, text: before });
    inside();
    insertions.push({ at: node.end, text: after });
  };

  /** @param isInCheck Whether the nearest function is `entailed` or `disentailed`. */
  function visit(node: AnyNode, isInCheck: boolean): void {
    let loop = node;
    while (loop.type === 'LabeledStatement') loop = loop.body;
    if (/^(For|While|DoWhile)/.test(loop.type) && 'body' in loop) {
      const body = loop.body as AnyNode;
      const count = `{if(++${TURNS}>${PROBE}.mostTurns)${PROBE}.giveUp(${lineOf(loop)});`;
      wrap(node, `{let ${TURNS}=0;`, '}', () => {
        for (const child of childrenOf(loop)) {
          if (child === body) wrap(body, count, '}', () => visit(body, isInCheck));
          else visit(child, isInCheck);
        }
      });
    } else if (node.type === 'ReturnStatement' && node.argument && isInCheck) {
      visitReturned(node.argument);
    } else if (node.type === 'Property' && isCheck(node.key) && isFunction(node.value)) {
      const { body } = node.value as AnyNode & { body: AnyNode };
      if (body.type === 'BlockStatement') visit(body, true);
      else visitReturned(body);
    } else {
      for (const child of childrenOf(node)) visit(child, isInCheck && !isFunction(node));
    }
  }

  function visitReturned(value: AnyNode): void {
    wrap(value, ` ${PROBE}.returns(${lineOf(value)},(`, '))', () => visit(value, false));
  }

  try {
    const options = { locations: true, allowReturnOutsideFunction: true };
    visit(parse(code, { ecmaVersion: 'latest', ...options }), false);
  } catch {
    return code;
  }
  insertions.sort((a, b) => a.at - b.at);
  const pieces = insertions.map(({ at, text }, i) => code.slice(insertions[i - 1]?.at, at) + text);
  return pieces.join('') + code.slice(insertions.at(-1)?.at);
}

function lineOf({ loc }: AnyNode): number {
  return loc?.start.line ?? 0;
}

function isCheck(key: AnyNode): boolean {
  return CHECKS.includes(key.type === 'Identifier' ? key.name : 'value' in key && key.value);
}

function isFunction({ type }: AnyNode): boolean {
  return type.includes('Function');
}

function childrenOf(node: AnyNode): AnyNode[] {
  const fields: unknown[] = Object.values(node).flat();
  return fields.filter(
    (field): field is AnyNode => typeof field === 'object' && field !== null && 'type' in field,
  );
}
