import { ModelError, type Span } from '../diagnostic.ts';

type FaultKind = 'exception' | 'endless' | 'wrong-reason';

/** What stopped one of the user's functions, at its line. */
export class CodeFault extends ModelError {
  constructor(
    message: string,
    span: Span,
    readonly kind: FaultKind,
    /** The function's name. */
    readonly within: string,
  ) {
    super(message, span);
  }
}

/** A reason with an atom that does not hold. Learning from it would lose solutions. */
export class UntrueReason extends Error {}

export class UnmetPrecondition extends ModelError {}
