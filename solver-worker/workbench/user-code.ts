import * as v from 'valibot';
import { ModelError } from '../diagnostic.ts';
import {
  CODE_FILE,
  type CodeError,
  CONSTRAINT_NAME,
  PARAMETER_TYPES,
  PARTS,
  type Signature,
} from './protocol.ts';

export type UserConstraint = Reify.Constraint<Reify.Parameters>;

/** The user's code without its types, line for line, at the top of the script called `url`. */
export interface UserScript {
  readonly url: string;
  readonly lineCount: number;
  run(defineConstraint: (constraint: unknown) => void): void;
}

const integer = (name: string): v.GenericSchema<number | undefined> => {
  const message = `examples.${name} must be a whole number between -1000 and 1000.`;
  return v.optional(
    v.pipe(
      v.number(message),
      v.integer(message),
      v.gtValue(-1001, message),
      v.ltValue(1001, message),
    ),
  );
};
const part = (name: string): v.GenericSchema =>
  v.optional(v.function(`${name} must be a function.`));

const NAME_RULE = 'name must be letters, digits and underscores, and not end in _reif or _imp.';
const PARAMETER_RULE = "Each of the parameters must be 'var', 'var[]', 'int' or 'int[]'.";

const constraintSchema = v.strictObject(
  {
    name: v.pipe(v.string(NAME_RULE), v.regex(CONSTRAINT_NAME, NAME_RULE)),
    parameters: v.pipe(
      v.record(v.string(), v.picklist(PARAMETER_TYPES, PARAMETER_RULE), PARAMETER_RULE),
      v.minEntries(1, 'A constraint needs at least one parameter.'),
    ),
    examples: v.optional(
      v.pipe(
        v.object({ min: integer('min'), max: integer('max'), minLength: integer('minLength') }),
        v.check(
          ({ min, max }) => (min ?? 0) <= (max ?? Infinity) || min === undefined,
          'examples.min must not be above examples.max.',
        ),
        v.check(
          ({ minLength = 0 }) => minLength >= 0 && minLength <= 8,
          'examples.minLength must be between 0 and 8.',
        ),
      ),
    ),
    holds: v.function('holds must be a function.'),
    ...Object.fromEntries(PARTS.map((name) => [name, part(name)])),
  },
  ({ expected, received }) =>
    expected === 'never'
      ? `A constraint has no ${received}.`
      : 'A constraint needs a name, parameters and holds.',
);

/** The constraints that the user's code defines, and the way to blame a line of it. */
export class UserCode {
  readonly constraints: UserConstraint[] = [];
  /** What stopped the code while it was defining them. */
  readonly error: CodeError | null = null;

  private readonly definedAt = new Map<UserConstraint, number | null>();

  constructor(private readonly script: UserScript) {
    try {
      script.run((constraint) => this.define(constraint));
    } catch (error) {
      this.error = { message: messageOf(error), line: this.lineOf(error) };
    }
  }

  /** An error at the line that threw or, if the stack does not tell, at the constraint's. */
  blame(error: unknown, constraint: UserConstraint): ModelError {
    const line = this.lineOf(error) ?? this.definedAt.get(constraint) ?? 1;
    const span = { file: CODE_FILE, line, column: 1, endLine: line + 1, endColumn: 1 };
    return new ModelError(messageOf(error), span);
  }

  private define(candidate: unknown): void {
    const { issues } = v.safeParse(constraintSchema, candidate);
    if (issues !== undefined) throw new Error(issues[0].message);
    const constraint = candidate as UserConstraint;
    if (this.constraints.some(({ name }) => name === constraint.name)) {
      throw new Error(`${constraint.name} is defined twice.`);
    }
    this.constraints.push(constraint);
    this.definedAt.set(constraint, this.lineOf(new Error()));
  }

  private lineOf(error: unknown): number | null {
    const stack = error instanceof Error ? (error.stack ?? '') : '';
    const places = stack.split(`${this.script.url}:`).slice(1);
    const lines = places.map((place) => parseInt(place));
    return lines.find((line) => line <= this.script.lineCount) ?? null;
  }
}

export function signatureOf(constraint: UserConstraint): Signature {
  return {
    name: constraint.name,
    parameters: Object.entries(constraint.parameters).map(([name, type]) => ({ name, type })),
    parts: PARTS.filter((name) => constraint[name] !== undefined),
  };
}

function messageOf(error: unknown): string {
  const isPlain = error instanceof Error && error.name === 'Error';
  return (isPlain ? error.message : String(error)).slice(0, 500);
}
