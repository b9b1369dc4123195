import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { Connection } from '../../app/run/connection.ts';

afterEach(() => vi.useRealTimers());

/** A worker that answers `markers` and never answers `steps`. */
function connectToFake(patience) {
  const { port1, port2 } = new MessageChannel();
  const fake = { losses: [], isTerminated: false };
  expose({ markers: () => 'answer', steps: () => new Promise(() => {}) }, port2);
  fake.connection = new Connection(async (onCrash) => {
    fake.crash = onCrash;
    const terminate = () => {
      fake.isTerminated = true;
      port1.close();
    };
    return { endpoint: port1, terminate };
  }, patience);
  fake.connection.onLost = (loss) => fake.losses.push(loss);
  return fake;
}

test('a silent worker is ended, and an idle one is not', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const fake = connectToFake(1000);
  expect(await fake.connection.call((solver) => solver.markers())).toBe('answer');
  await vi.advanceTimersByTimeAsync(5000);
  expect(fake.losses).toEqual([]);

  const outcome = fake.connection.call((solver) => solver.steps()).catch(({ loss }) => loss);
  await vi.advanceTimersByTimeAsync(1001);
  expect(await outcome).toBe('stuck');
  expect(fake).toMatchObject({ losses: ['stuck'], isTerminated: true });
});

test('a crash fails the calls under way and those that follow', async () => {
  const fake = connectToFake(60_000);
  const underWay = fake.connection.call((solver) => solver.steps());
  fake.crash();
  await expect(underWay).rejects.toMatchObject({ loss: 'crashed' });
  await expect(fake.connection.call((solver) => solver.markers())).rejects.toMatchObject({
    loss: 'crashed',
  });
  expect(fake.losses).toEqual(['crashed']);
});
