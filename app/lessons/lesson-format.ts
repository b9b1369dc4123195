import * as v from 'valibot';
import { LEARNINGS, STRATEGIES } from '../../solver-worker/api.ts';

const Count = v.pipe(v.number(), v.integer(), v.minValue(0));
const Names = v.array(v.string());
/** Such as `x[2] != 3`, `B = false` or `shift = Night`. */
const Moves = v.optional(v.array(v.string()), []);

/** The step that a page talks about. `settled` is the fixpoint after the page's moves. */
const Anchor = v.union([
  v.picklist(['start', 'settled']),
  v.strictObject({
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
    nth: v.optional(Count, 1),
  }),
]);

const Condition = v.union([
  v.strictObject({ variable: v.string(), is: v.union([v.boolean(), v.number()]) }),
  v.strictObject({ fixed: Names }),
  v.strictObject({ open: Names }),
  v.strictObject({ verdict: v.picklist(['entailment', 'disentailment']) }),
  v.strictObject({ checks: Count }),
]);

/** The learner makes up to `moves` moves, after which every condition of `goal` must hold. */
const Act = v.strictObject({
  by: v.optional(v.picklist(['removing', 'fixing'])),
  moves: Count,
  /** The variables or arrays that may be moved. By default, every integer variable. */
  on: v.optional(Names),
  goal: v.array(Condition),
});

/** The learner says what the engine will find after some moves, or what its search will do. */
const Prediction = v.union([
  v.strictObject({ after: Moves, variable: v.string() }),
  v.strictObject({ after: Moves, truth: v.string() }),
  v.strictObject({ after: Moves, count: v.literal('checks') }),
  /** In the whole search, or up to its first solution. The answer joins the numbers of `among`. */
  v.strictObject({
    count: v.picklist(['failures', 'solutions']),
    until: v.optional(v.literal('solution')),
    among: v.array(Count),
  }),
  /** The variable that search branches on first. */
  v.strictObject({ first: v.literal('decision') }),
]);

const Page = v.strictObject({
  /** A file of `app/examples`. It and `settings` carry on to later pages. */
  model: v.optional(v.string()),
  settings: v.optional(
    v.partial(
      v.strictObject({
        strategy: v.picklist(STRATEGIES),
        watches: v.boolean(),
        halfReify: v.boolean(),
        learning: v.picklist(LEARNINGS),
      }),
    ),
  ),
  moves: Moves,
  at: v.optional(Anchor, 'start'),
  /** What the page opens beside the stage, or scrolls to on a small one. */
  show: v.optional(v.picklist(['tree', 'nogoods', 'picture'])),
  text: v.string(),
  act: v.optional(Act),
  predict: v.optional(Prediction),
  /** A remark shown once the task is done. The engine, not this text, judges the task. */
  answer: v.optional(v.string()),
});

export const LessonFile = v.strictObject({
  title: v.string(),
  summary: v.string(),
  pages: v.pipe(v.array(Page), v.minLength(1)),
});

export const CourseFile = v.array(v.strictObject({ title: v.string(), lessons: Names }));

export const GalleryFile = v.array(
  v.strictObject({ model: v.string(), title: v.string(), story: v.string() }),
);

export type Anchor = v.InferOutput<typeof Anchor>;
export type Condition = v.InferOutput<typeof Condition>;
export type Act = v.InferOutput<typeof Act>;
export type Prediction = v.InferOutput<typeof Prediction>;
export type Page = v.InferOutput<typeof Page>;
export type Lesson = v.InferOutput<typeof LessonFile> & { readonly id: string };
export type GalleryEntry = v.InferOutput<typeof GalleryFile>[number];
