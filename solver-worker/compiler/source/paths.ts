import type { Span } from '../../diagnostic.ts';
import type { SourceMap } from './source-map.ts';

/** One level of an `mzn_path`, the call stack under which the compiler made an item. */
export interface Frame {
  /** Undefined in a library, and for what the compiler wrote itself. */
  readonly span: Span | undefined;
  readonly inLibrary: boolean;
  /** In the definition of a global constraint, as opposed to that of an operator or a builtin. */
  readonly inGlobal: boolean;
  /** `ca` is a call, `bin` an operator, `vd` a declaration, `=` a loop variable's binding... */
  readonly kind: string;
  /** The function, operator or variable. */
  readonly name: string;
  /** A loop variable's value. */
  readonly value?: string;
}

const FRAME = /^([^|]*)\|(\d+)\|(\d+)\|(\d+)\|(\d+)\|([^]*)$/;
const BINDING = /^([^|=]+)=([^]*)$/;
const BUILTINS_FILE = /(^|\/)(stdlib[/_.]|redefinitions|nosets|flatzinc_builtins|fzn_if_then)/;
const DECORATION = /^[\\_]+\d+@|'/g;

/** Reads paths. Equal frames come back as the same object. */
export class PathReader {
  private readonly known = new Map<string, Frame | null>();

  constructor(readonly sources: SourceMap) {}

  /** From the outermost in. Whatever is not a frame is skipped. */
  frames(path: string): Frame[] {
    // Work that the compiler put off starts with the path so far, twice.
    const parts = [...new Set(path.split(';;'))];
    return parts.flatMap((part) => part.split(';').flatMap((text) => this.frame(text) ?? []));
  }

  locate(path: string): Span | undefined {
    const frames = this.frames(path);
    return frames[innermostWritten(frames)]?.span;
  }

  /** Locates a line of FlatZinc without parsing it. */
  locateItem(line: string): Span | undefined {
    return this.locate(/mzn_path\("(.*?)"\)/.exec(line)?.[1] ?? '');
  }

  private frame(text: string): Frame | null {
    let frame = this.known.get(text);
    if (frame === undefined) this.known.set(text, (frame = this.parse(text)));
    return frame;
  }

  private parse(text: string): Frame | null {
    const match = FRAME.exec(text);
    if (!match) return null;
    const [filename, what] = [match[1], match[6]];
    const [firstLine, firstColumn, lastLine, lastColumn] = match.slice(2, 6).map(Number);
    const span = this.sources.spanOf({ filename, firstLine, firstColumn, lastLine, lastColumn });
    const inLibrary = !span && filename !== '';
    const place = { span, inLibrary, inGlobal: inLibrary && !BUILTINS_FILE.test(filename) };
    const binding = BINDING.exec(what);
    if (binding) return { ...place, kind: '=', name: binding[1], value: binding[2] };
    const [kind, name = ''] = what.split('|');
    return { ...place, kind, name: name.replace(DECORATION, '') };
  }
}

/** The innermost expression that the user wrote, as an index into `frames`; -1 if there is none. */
export function innermostWritten(frames: readonly Frame[]): number {
  const last = frames.findLastIndex(({ span, kind }) => span !== undefined && kind !== '=');
  // The compiler rewrites a sum as a call of lin_exp, which it places on the first term alone.
  const call = frames[last]?.kind === 'al' ? last - 1 : last;
  return frames[call]?.name === 'lin_exp' && frames[call - 1]?.span ? call - 1 : last;
}
