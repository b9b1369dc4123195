import type { Span } from '../../diagnostic.ts';
import type { Outline, Program } from '../compiler.ts';
import { blankOut } from '../source/pieces.ts';
import { keyOf, SourceMap } from '../source/source-map.ts';

/** What the user wrote at a place that a path gives, by the program's outline. */
export class Written {
  private readonly outline: Outline | undefined;
  private readonly code: SourceMap;

  constructor({ files, outline }: Program) {
    this.outline = outline;
    this.code = new SourceMap(
      files.map(({ name, text }, i) => ({
        name,
        text: blankOut(text, outline?.comments[i] ?? []),
      })),
    );
  }

  /** Without comments. */
  textOf(span: Span): string {
    return this.code.textOf(span);
  }

  /** None unless a call is written there. */
  argumentsOf(call: Span): readonly Span[] {
    return this.outline?.argumentsOfCall[keyOf(call)] ?? [];
  }

  /** The enum that the loop variable declared there runs through, or through a part of. */
  enumOf(variable: Span): string | undefined {
    return this.outline?.enumOfLoop[keyOf(variable)];
  }
}
