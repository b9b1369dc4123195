import { compileModel } from '../support/models.ts';
import { geometricMean, median, now, type Options, printHeader, printRow } from './measure.ts';
import { type Model, wantsAll } from './models.ts';
import { searchModel } from './search-model.ts';
import { searchModel as searchUntraced } from './search-model.ts?untraced';

/** Shorter searches are repeated to fill this many seconds. */
const LEAST_TIME = 0.3;

/** The engine as shipped, with tracing off, against a copy built without any tracing. */
export async function measureTracing(models: Model[], options: Options) {
  printHeader('Model', 'Tracing off, ms', 'No tracing, ms', 'Ratio');
  const ratios: number[] = [];
  for (const { name, text } of models) {
    const { model } = await compileModel(text, {}, 'solve');
    const time = (search: typeof searchModel) => {
      const start = now(options);
      let repeats = 0;
      for (; now(options) - start < LEAST_TIME; repeats++) {
        search(model, wantsAll(text), () => now(options) - start > options.cap);
      }
      return (1000 * (now(options) - start)) / repeats;
    };
    const turns = Array.from({ length: options.runs + 1 }, () =>
      [searchModel, searchUntraced].map(time),
    );
    // The first turn warms both copies up.
    const [off, none] = [0, 1].map((i) => median(turns.slice(1).map((turn) => turn[i])));
    ratios.push(off / none);
    printRow(name, off.toFixed(1), none.toFixed(1), (off / none).toFixed(3));
  }
  printRow('**geometric mean**', '', '', `**${geometricMean(ratios).toFixed(3)}**`);
}
