import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from '../../../solver-worker/experiment/experiment.ts';
import { TITLES, WARM_UP } from '../compare.ts';
import { geometricMean, type Options, printHeader, printRow, showBounded } from '../measure.ts';
import { type Model, wantsAll } from '../models.ts';
import { type Finish, startRacers } from './racers.ts';

const WARM_UPS = 5;
/** In seconds. A shorter search says more about V8's warming up than about either's speed. */
const SHORTEST_SEARCH = 0.2;

type Racers = Awaited<ReturnType<typeof startRacers>>;
type Rival = Parameters<Racers['rival']>[0];

interface Row {
  name: string;
  finishes: Record<string, Finish>;
  /** The command's `solveTime`, unless Solve was capped. */
  commandTime: number | null;
}

/** Races the built page's Solve against the rivals in Chromium. Returns false if answers differ. */
export async function race(models: Model[], rivals: Rival[], options: Options) {
  const racers = await startRacers();
  try {
    console.log(`Headless Chromium ${racers.version}, from the press to the printed outcome.`);
    for (let i = 0; i < WARM_UPS; i++) {
      await racers.reify(WARM_UP, 60);
      for (const rival of rivals) await racers.rival(rival, WARM_UP, 60);
    }
    let agreed = true;
    for (const group of new Set(models.map((model) => model.group))) {
      printHeader(
        `\`${group}/\``,
        'Outcome',
        'Solve, s',
        ...rivals.map((rival) => `${TITLES[rival]}, s`),
        ...rivals.map((rival) => `${TITLES[rival]} / Solve`),
        "Solve's search, s",
        "The command's, s",
        'Solve / command',
      );
      const rows: Row[] = [];
      for (const model of models.filter((model) => model.group === group)) {
        const { row, answers } = await measureModel(racers, model, rivals, options);
        rows.push(row);
        printModel(row, rivals);
        if (await agree(racers, model.text, answers)) continue;
        agreed = false;
        const outcomes = answers.map(({ outcome }) => outcome ?? 'none');
        console.error(`The answers to ${model.name} differ: ${outcomes.join('; ')}.`);
      }
      printSummary(rows, rivals);
    }
    return agreed;
  } finally {
    await racers.close();
  }
}

/** They take turns, so that a change in the machine's load touches them all. */
async function measureModel(racers: Racers, model: Model, rivals: Rival[], { runs, cap }: Options) {
  const finishes = new Map((['reify', ...rivals] as const).map((name) => [name, [] as Finish[]]));
  const commandTimes: number[] = [];
  for (let run = 0; run < runs; run++) {
    for (const [name, earlier] of finishes) {
      if (earlier.at(-1)?.outcome === null) continue;
      const finish = await (name === 'reify'
        ? racers.reify(model.text, cap)
        : racers.rival(name, model.text, cap));
      earlier.push(finish);
      if (name === 'reify' && finish.outcome !== null) commandTimes.push(timeCommand(model.text));
    }
  }
  const summarize = (all: Finish[]): Finish => {
    const last = all.at(-1) as Finish;
    if (last.outcome === null) return last;
    const middle = (key: 'time' | 'searchTime') => median(all.map((finish) => finish[key] ?? 0));
    return { ...last, time: middle('time'), searchTime: middle('searchTime') };
  };
  const row: Row = {
    name: model.name,
    finishes: Object.fromEntries([...finishes].map(([name, all]) => [name, summarize(all)])),
    commandTime: commandTimes.length === runs ? median(commandTimes) : null,
  };
  return { row, answers: [...finishes.values()].flat() };
}

function timeCommand(text: string) {
  const folder = mkdtempSync(join(tmpdir(), 'reify-bench-'));
  try {
    const file = join(folder, 'model.mzn');
    writeFileSync(file, text);
    const args = ['dist/cli/reify.js', 'solve', '-s', ...(wantsAll(text) ? ['-a'] : []), file];
    const printed = execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
    return Number(/solveTime=(.+)/.exec(printed)?.[1]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Those that finished end on the same words, and Gecode accepts Solve's solution as data. */
async function agree(racers: Racers, text: string, answers: Finish[]) {
  const outcomes = new Set(answers.flatMap(({ outcome }) => outcome ?? []));
  const [{ outcome, printed }] = answers;
  if (outcomes.size > 1 || /error/i.test(outcome ?? '')) return false;
  // What an `output` item prints is not data.
  if (outcome !== 'Satisfied' || /^\s*output\b/m.test(text)) return true;
  return (await racers.rival('gecode', text, 60, printed)).outcome === 'Satisfied';
}

function printModel(row: Row, rivals: Rival[]) {
  const { name, finishes, commandTime } = row;
  const showTime = ({ time, outcome, crashed }: Finish) =>
    crashed ? 'crashed' : outcome === null ? `> ${time.toFixed(0)}` : time.toFixed(2);
  printRow(
    name,
    finishes.reify.outcome ?? '',
    ...['reify', ...rivals].map((solver) => showTime(finishes[solver])),
    ...rivals.map((rival) => showRatio([row], rival)),
    commandTime === null ? '' : (finishes.reify.searchTime ?? 0).toFixed(2),
    commandTime?.toFixed(2) ?? '',
    overheads([row])[0]?.toFixed(2) ?? '',
  );
}

function printSummary(rows: Row[], rivals: Rival[]) {
  const blanks = ['', '', ...rivals.map(() => '')];
  const costs = overheads(rows);
  const printLine = (title: string, ratios: string[], cost: number) =>
    printRow(title, ...blanks, ...ratios, '', '', costs.length > 0 ? cost.toFixed(2) : '');
  const lowest = (rival: Rival) =>
    finishedBy(rows, rival)
      .sort((a, b) => ratioOf(a, rival) - ratioOf(b, rival))
      .slice(0, 1);
  printLine(
    '**geometric mean**',
    rivals.map((rival) => showRatio(rows, rival)),
    geometricMean(costs),
  );
  printLine(
    '**worst for Solve**',
    rivals.map((rival) => showRatio(lowest(rival), rival)),
    Math.max(...costs),
  );
}

function overheads(rows: Row[]) {
  return rows.flatMap(({ finishes, commandTime }) =>
    commandTime !== null && commandTime >= SHORTEST_SEARCH
      ? (finishes.reify.searchTime ?? 0) / commandTime
      : [],
  );
}

const finishedBy = (rows: Row[], rival: Rival) =>
  rows.filter(({ finishes }) => !finishes[rival].crashed);
const ratioOf = ({ finishes }: Row, rival: Rival) => finishes[rival].time / finishes.reify.time;

function showRatio(allRows: Row[], rival: Rival) {
  const rows = finishedBy(allRows, rival);
  const [ours, theirs] = ['reify', rival].map((solver) =>
    rows.some(({ finishes }) => finishes[solver].outcome === null),
  );
  return showBounded(
    rows.map((row) => ratioOf(row, rival)),
    ours,
    theirs,
  );
}
