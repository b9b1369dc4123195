import * as v from 'valibot';
import { CODE_FILE, ENGINES, LEARNINGS, STRATEGIES } from '../../solver-worker/api.ts';
import { faultOfName } from '../workspace/files/file-names.ts';
import { MAX_FILES, runPlace, text } from '../workspace/restore.ts';
import { isExample } from './examples.ts';
import { faultOfMove } from './move-text.ts';

export const LESSON_VERSION = 1;
export const MAX_PAGES = 200;
export const MAX_MOVES = 20;

const Whole = v.pipe(v.number(), v.safeInteger('It must be a whole number.'));
const Count = v.pipe(Whole, v.minValue(0, 'It cannot be negative.'));
const Positive = v.pipe(Whole, v.minValue(1, 'It must be at least 1.'));
const Names = v.array(v.string());

/** A string in which `faultOf` finds nothing wrong. */
function faultless(faultOf: (text: string) => string | null): v.GenericSchema<string> {
  return v.pipe(
    v.string(),
    v.check(
      (input) => faultOf(input) === null,
      ({ input }) => faultOf(input) ?? '',
    ),
  );
}

/** A union whose member is chosen by a key, so that a mistake is reported within that member. */
function byKey<const Forms extends Record<string, v.GenericSchema>>(
  forms: Forms,
): v.GenericSchema<unknown, v.InferOutput<Forms[keyof Forms]>> {
  const keys = Object.keys(forms);
  return v.lazy((input) => {
    const key = keys.find((candidate) => Object.hasOwn(Object(input), candidate));
    return key ? forms[key] : v.never(`It needs one of these keys: ${keys.join(', ')}.`);
  });
}

/** Such as `x[2] != 3` or `B = false`. They are read before the model is, so a value has no name. */
const Moves = v.optional(v.array(faultless((move) => faultOfMove(move, false))), []);
/** The same, or `shift = Night`. */
const NamedMoves = v.array(faultless((move) => faultOfMove(move, true)));
const After = v.optional(NamedMoves, []);

const NamedStep = v.picklist(['start', 'settled']);
const FoundStep = byKey({
  event: v.strictObject({
    event: v.picklist([
      'prune',
      'fire',
      'check',
      'verdict',
      'post',
      'fail',
      'decision',
      'backtrack',
      'learn',
      'rewatch',
      'solution',
    ]),
    by: v.optional(v.picklist(['nogood', 'objective', 'restart'])),
    nth: v.optional(Positive, 1),
  }),
  place: v.strictObject({ place: runPlace }),
});
/** The step that a page talks about. `settled` is the fixpoint after the page's moves. */
const Anchor = v.lazy((input) => (typeof input === 'object' ? FoundStep : NamedStep));

const Value = v.union([v.boolean(), Whole], 'It must be true, false or a whole number.');

const Condition = byKey({
  is: v.strictObject({ variable: v.string(), is: Value }),
  loses: v.strictObject({ variable: v.string(), loses: Value }),
  fixed: v.strictObject({ fixed: Names }),
  open: v.strictObject({ open: Names }),
  verdict: v.strictObject({ verdict: v.picklist(['entailment', 'disentailment']) }),
  checks: v.strictObject({ checks: Count }),
  fails: v.strictObject({ fails: v.literal(true) }),
  /** Search then comes to a solution after at most so many. */
  failures: v.strictObject({ failures: Count }),
});

/** The learner makes up to `moves` moves, after which every condition of `goal` must hold. */
const Act = v.strictObject({
  by: v.optional(v.picklist(['removing', 'fixing'])),
  moves: v.pipe(Positive, v.maxValue(MAX_MOVES, `It can be at most ${MAX_MOVES}.`)),
  /** The variables or arrays that may be moved. By default, every declared integer variable. */
  on: v.optional(Names),
  goal: v.array(Condition),
  /** Moves that pass, which spare the check its search for some. Learners are not shown them. */
  example: v.optional(NamedMoves),
});

const ChecksCount = v.strictObject({ after: After, count: v.literal('checks') });
/** In the whole search, or up to its first solution. The answer joins the numbers of `among`. */
const SearchCount = v.strictObject({
  count: v.picklist(['failures', 'solutions']),
  until: v.optional(v.literal('solution')),
  among: v.array(Count),
});

/** The learner says what the engine will find after some moves, or what its search will do. */
const Prediction = byKey({
  variable: v.strictObject({ after: After, variable: v.string() }),
  truth: v.strictObject({ after: After, truth: v.string() }),
  count: v.variant('count', [ChecksCount, SearchCount]),
  /** The variable that search branches on first. */
  first: v.strictObject({ first: v.literal('decision') }),
});

const Page = v.pipe(
  v.strictObject({
    /** One of the lesson's `models`, or a file of `app/examples`. It and `settings` carry on. */
    model: v.optional(v.string()),
    settings: v.optional(
      v.partial(
        v.strictObject({
          strategy: v.picklist(STRATEGIES),
          watches: v.boolean(),
          halfReify: v.boolean(),
          engine: v.picklist(ENGINES),
          learning: v.picklist(LEARNINGS),
          freeSearch: v.boolean(),
          seed: Count,
        }),
      ),
    ),
    moves: Moves,
    at: v.optional(Anchor, 'start'),
    /** What the page opens beside the stage, or scrolls to on a small one. */
    show: v.optional(v.picklist(['tree', 'nogoods', 'picture'])),
    text,
    act: v.optional(Act),
    predict: v.optional(Prediction),
    /** A remark shown once the task is done. The engine, not this text, judges the task. */
    answer: v.optional(text),
  }),
  v.check(({ act, predict }) => !(act && predict), 'A page has act or predict, and not both.'),
);

/** The text of each file, by its name. */
const Model = v.pipe(
  v.record(
    faultless((name) => (name === CODE_FILE ? null : faultOfName(name))),
    text,
  ),
  v.check(
    (files) => Object.keys(files).some((name) => name !== CODE_FILE),
    'It needs a file, such as model.mzn.',
  ),
  v.maxEntries(MAX_FILES, `It can have at most ${MAX_FILES} files.`),
);

/** A lesson, or a draft of one, which may have no page yet. */
export const LessonFile = v.pipe(
  v.strictObject({
    version: v.optional(v.literal(LESSON_VERSION), LESSON_VERSION),
    title: v.string(),
    summary: v.optional(v.string(), ''),
    pages: v.pipe(v.array(Page), v.maxLength(MAX_PAGES, `There can be at most ${MAX_PAGES}.`)),
    models: v.optional(v.record(v.string(), Model)),
  }),
  v.rawCheck(({ dataset, addIssue }) => {
    if (!dataset.typed) return;
    const { pages, models = {} } = dataset.value;
    for (const [i, { model }] of pages.entries()) {
      const isKnown =
        model === undefined ? i > 0 : Object.hasOwn(models, model) || isExample(model);
      if (isKnown) continue;
      const step = (key: unknown): v.UnknownPathItem => ({
        type: 'unknown',
        origin: 'value',
        input: null,
        key,
        value: null,
      });
      const message =
        model === undefined
          ? 'The first page must name one.'
          : `“${model}” is neither among the lesson’s models nor an example.`;
      addIssue({ message, path: [step('pages'), step(i), step('model')] });
    }
  }),
);

export const CourseFile = v.array(v.strictObject({ title: v.string(), lessons: Names }));

export const GalleryFile = v.array(
  v.strictObject({ model: v.string(), title: v.string(), story: v.string() }),
);

export type Anchor = v.InferOutput<typeof Anchor>;
export type Condition = v.InferOutput<typeof Condition>;
export type Act = v.InferOutput<typeof Act>;
export type Prediction = v.InferOutput<typeof Prediction>;
export type Page = v.InferOutput<typeof Page>;
export type LessonFile = v.InferOutput<typeof LessonFile>;
/** One that is not of the course has its YAML in `source`, which travels with every document. */
export type Lesson = LessonFile & { readonly id: string; readonly source?: string };
export type GalleryEntry = v.InferOutput<typeof GalleryFile>[number];

export function titleOf({ title }: LessonFile): string {
  return title.trim() || 'Untitled lesson';
}
