import type { Span } from '../../diagnostic.ts';
import type { SourceMap } from './source-map.ts';

/** One level of an `mzn_path`, the call stack under which the compiler made an item. */
export interface Frame {
  /** Undefined in a library, and for what the compiler wrote itself. */
  readonly span: Span | undefined;
  readonly inLibrary: boolean;
  /** `ca` is a call, `bin` an operator, `vd` a declaration, `=` a loop variable's binding... */
  readonly kind: string;
  /** The function, operator or variable. */
  readonly name: string;
  /** A loop variable's value. */
  readonly value?: string;
  /** Where the frame ends in the path: items with the same text up to here share the frame. */
  readonly end: number;
}

const FRAME = /^([^|]*)\|(\d+)\|(\d+)\|(\d+)\|(\d+)\|([^]*)$/;
const BINDING = /^([^|=]+)=([^]*)$/;
const SPECIALISATION = /^[\\_]+\d+@/;

/** The frames from the outermost in. Whatever is not a frame is skipped. */
export function parsePath(path: string, sources: SourceMap): Frame[] {
  const frames: Frame[] = [];
  let end = 0;
  for (const text of path.split(';')) {
    end += text.length + 1;
    const match = FRAME.exec(text);
    if (!match) continue;
    const [filename, what] = [match[1], match[6]];
    const [firstLine, firstColumn, lastLine, lastColumn] = match.slice(2, 6).map(Number);
    const span = sources.spanOf({ filename, firstLine, firstColumn, lastLine, lastColumn });
    const place = { span, inLibrary: !span && filename !== '', end };
    const binding = BINDING.exec(what);
    if (binding) frames.push({ ...place, kind: '=', name: binding[1], value: binding[2] });
    else {
      const [kind, name = ''] = what.split('|');
      frames.push({ ...place, kind, name: name.replace(SPECIALISATION, '') });
    }
  }
  return frames;
}

/** The innermost expression that the user wrote, as an index into `frames`; -1 if there is none. */
export function innermostWritten(frames: readonly Frame[]): number {
  const last = frames.findLastIndex(({ span, kind }) => span !== undefined && kind !== '=');
  // The compiler turns an operator into a call, which it may place on the left operand alone.
  const operator = frames.findLastIndex(({ span, kind }, i) => i < last && span && kind === 'bin');
  const between = frames.slice(operator + 1, last + 1);
  const isRewriting = operator !== -1 && between[0].kind === 'ca' && between[0].name === 'lin_exp';
  return isRewriting && between.slice(1).every(({ kind }) => kind === 'al') ? operator : last;
}

export function locatePath(path: string, sources: SourceMap): Span | undefined {
  const frames = parsePath(path, sources);
  return frames[innermostWritten(frames)]?.span;
}
