import type { SourceFile } from '../../run.ts';
import { maskText, splitOutsideBrackets, type Piece } from './mask.ts';

/** A piece of a file, with that file's masked text. */
export interface Code extends Piece {
  readonly file: SourceFile;
  readonly masked: string;
}

export function itemsOf(models: readonly SourceFile[]): Code[] {
  return models.flatMap((file) => {
    const masked = maskText(file.text);
    return split({ file, masked, start: 0, end: masked.length }, ';');
  });
}

export function textOf({ masked, start, end }: Code): string {
  return masked.slice(start, end);
}

export function split(code: Code, separator: string): Code[] {
  return splitOutsideBrackets(code.masked, code, separator).map((piece) => ({ ...code, ...piece }));
}

/** The inside of the bracket that `code` starts with. */
export function bracketed(code: Code): Code {
  let end = code.start;
  for (let depth = 0; end < code.end; end++) {
    if ('([{'.includes(code.masked[end])) depth++;
    else if (')]}'.includes(code.masked[end]) && --depth === 0) break;
  }
  return { ...code, start: code.start + 1, end };
}
