import { median } from '../../solver-worker/experiment/experiment.ts';
import { compileModel } from '../support/models.ts';
import { geometricMean, now, type Options, printHeader, printRow } from './measure.ts';
import { type Model, wantsAll } from './models.ts';
import { searchModel } from './search-model.ts';
import { searchModel as searchUntraced } from './search-model.ts?untraced';

/** A machine's speed drifts by more than the difference sought, so turns are short and many. */
const SLICES = 30;
const WARM_UP_SECONDS = 0.7;

/** The engine as shipped, with tracing off, against a copy built without any tracing. */
export async function measureTracing(models: Model[], options: Options) {
  printHeader('Model', 'Tracing off, ms', 'No tracing, ms', 'Ratio');
  const ratios: number[] = [];
  for (const { name, text } of models) {
    const { model } = await compileModel(text, {}, 'solve');
    const time = (search: typeof searchModel) => {
      const start = now(options);
      let slices = 0;
      search(model, wantsAll(text), () => slices++ === SLICES);
      return 1000 * (now(options) - start);
    };
    const takeTurns = (seconds: number) => {
      const turns: number[][] = [];
      for (const end = now(options) + seconds; now(options) < end;) {
        turns.push([searchModel, searchUntraced].map(time));
        turns.push([searchUntraced, searchModel].map(time).reverse());
      }
      return turns;
    };
    takeTurns(WARM_UP_SECONDS);
    const turns = takeTurns(options.runs);
    const ratio = median(turns.map(([off, none]) => off / none));
    const times = [0, 1].map((i) => median(turns.map((turn) => turn[i])).toFixed(1));
    ratios.push(ratio);
    printRow(name, ...times, ratio.toFixed(3));
  }
  printRow('**geometric mean**', '', '', `**${geometricMean(ratios).toFixed(3)}**`);
}
