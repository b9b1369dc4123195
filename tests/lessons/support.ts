import { trial } from '../../solver-worker/debugging/trial.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { compileModel } from '../support/models.ts';

const programs = new Map();

export async function open({ files, settings, moves }) {
  const key = `${settings.halfReify} ${files[0].text}`;
  if (!programs.has(key)) programs.set(key, (await compileModel(files, settings)).program);
  return new Session(programs.get(key), settings, moves);
}

export function oracleOn(session, given) {
  return {
    model: session.model,
    given,
    trial: async (further, goal) => trial(session, [...given, ...further], goal),
  };
}
