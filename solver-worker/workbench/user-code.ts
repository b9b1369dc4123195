import * as v from 'valibot';
import { IntegerOverflow } from '../engine/limits.ts';
import { CodeFault, UntrueReason } from './code-fault.ts';
import { constraintSchema } from './constraint-schema.ts';
import { firstLineOf, Probe } from './probe.ts';
import { CODE_FILE, type CodeError, PARTS, type Signature } from './protocol.ts';
import { consoleFor } from './user-console.ts';

export type UserConstraint = Reify.Constraint<Reify.Parameters, unknown>;

/** The user's code without its types, line for line, at the top of the script called `url`. */
export interface UserScript {
  readonly url: string;
  readonly lineCount: number;
  run(defineConstraint: (constraint: unknown) => void, probe: Probe, console: object): void;
}

export interface CodeOptions {
  /** What its errors are said to be in. */
  readonly file?: string;
  /** For a constraint that both define, this code says what it means and how strong it must be. */
  readonly spec?: UserCode;
  /** Hears what it prints outside a stepped run. */
  readonly print?: (text: string) => void;
}

/** A loop that turns so often on a small call is taken to be endless. */
export const MOST_TURNS = 2_000_000;

const FROZEN_ARRAY = /^TypeError: Cannot (add property \d|.*\[object Array\])/;
const COPY_IT = 'An argument cannot be changed, but a copy can: [...x].';

/** The constraints that the user's code defines, and the way to blame a line of it. */
export class UserCode {
  readonly constraints: UserConstraint[] = [];
  /** What stopped the code while it was defining them. */
  readonly error: CodeError | null = null;
  readonly probe = new Probe();
  /** The audit lowers it while it searches. */
  mostTurns = MOST_TURNS;
  /** The audit sets it to learn whether a propagator's watches are to blame. */
  keepsAwake = false;
  /** Hears what it prints outside a stepped run. */
  readonly print: (text: string) => void;

  private readonly definedAt = new Map<UserConstraint, number | null>();

  constructor(
    private readonly script: UserScript,
    private readonly options: CodeOptions = {},
  ) {
    this.print = options.print ?? ((text) => console.log(text));
    try {
      const own = consoleFor((text) => {
        const { listener } = this.probe;
        if (listener === null) this.print(text);
        else listener.printed(text);
      });
      script.run((constraint) => this.define(constraint), this.probe, own);
    } catch (error) {
      this.error = { message: messageOf(error), line: this.probe.endlessAt ?? this.lineOf(error) };
    }
  }

  /** Runs a function of the constraint, and lays whatever goes wrong at its line. */
  guard<T>(constraint: UserConstraint, within: string, mostTurns: number, body: () => T): T {
    const { probe } = this;
    probe.mostTurns = mostTurns;
    probe.endlessAt = null;
    try {
      const result = body();
      if (probe.endlessAt === null) return result;
    } catch (error) {
      if (error instanceof IntegerOverflow) throw error;
      if (probe.endlessAt === null) {
        const kind = error instanceof UntrueReason ? 'wrong-reason' : 'exception';
        const line = this.lineOf(error) ?? this.startOf(constraint, within);
        const whose = this.isSpecified(constraint, within)
          ? `The specification's ${within}(): `
          : '';
        throw this.faultAt(line, whose + messageOf(error), kind, within);
      }
    }
    const message = `A loop in ${within}() has not ended after ${mostTurns.toLocaleString('en')} turns.`;
    throw this.faultAt(probe.endlessAt ?? 1, message, 'endless', within);
  }

  /** The first line of one of its functions or, if the code has not got that one, of the constraint. */
  startOf(constraint: UserConstraint, name: string): number {
    const own = this.isSpecified(constraint, name) ? null : Reflect.get(constraint, name);
    return firstLineOf(own) ?? this.definedAt.get(constraint) ?? 1;
  }

  /** The innermost line of the code on an error's stack. */
  lineOf(error: unknown): number | null {
    const places = isError(error) ? error.stack.split(`${this.script.url}:`).slice(1) : [];
    const lines = places.map((place) => parseInt(place));
    return lines.find((line) => line <= this.script.lineCount) ?? null;
  }

  private isSpecified(constraint: UserConstraint, name: string): boolean {
    const isOfSpec = this.options.spec?.constraints.some((model) => model.name === constraint.name);
    return isOfSpec === true && (name === 'holds' || name === 'requires');
  }

  private faultAt(line: number, text: string, kind: CodeFault['kind'], within: string): CodeFault {
    const { file = CODE_FILE } = this.options;
    const span = { file, line, column: 1, endLine: line + 1, endColumn: 1 };
    return new CodeFault(text, span, kind, within);
  }

  private define(candidate: unknown): void {
    const constraint = this.specified(candidate as UserConstraint);
    const { issues } = v.safeParse(constraintSchema, constraint);
    if (issues !== undefined) throw new Error(issues[0].message);
    if (this.constraints.some(({ name }) => name === constraint.name)) {
      throw new Error(`${constraint.name} is defined twice.`);
    }
    this.constraints.push(constraint);
    this.definedAt.set(constraint, this.lineOf(new Error()));
  }

  private specified(own: UserConstraint): UserConstraint {
    const model = this.options.spec?.constraints.find(({ name }) => name === own?.name);
    if (model === undefined) return own;
    const { name, parameters, holds, requires, examples, claims } = model;
    const wanted = JSON.stringify(parameters);
    if (JSON.stringify(own.parameters) !== wanted) {
      throw new Error(`The specification gives ${name} the parameters ${wanted}.`);
    }
    return { ...own, holds, requires, examples, claims };
  }
}

export function signatureOf(constraint: UserConstraint): Signature {
  return {
    name: constraint.name,
    parameters: Object.entries(constraint.parameters).map(([name, type]) => ({ name, type })),
    parts: PARTS.filter((name) => constraint[name] !== undefined),
    claims: { ...constraint.claims },
    builtIn: constraint.builtIn,
  };
}

/** On the command line the code has an `Error` of its own, so `instanceof` would not do. */
function isError(error: unknown): error is Error & { stack: string } {
  return typeof error === 'object' && typeof (error as Error | null)?.stack === 'string';
}

function messageOf(error: unknown): string {
  const isPlain = isError(error) && error.name === 'Error';
  const text = String(isPlain ? error.message : error).slice(0, 500);
  const message = isError(error) ? text : `The code threw ${text}.`;
  return FROZEN_ARRAY.test(message) ? `${message}. ${COPY_IT}` : message;
}
