import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** Chromium without its windows: less to install, and the tests take a fifth less time in it. */
const HEADLESS_SHELL = 'chromium-headless-shell';
const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  HEADLESS_SHELL,
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Keeps the browser from calling home while it is tested. */
export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function onPath(command: string): string[] {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));
}

function findInstalled(): string | undefined {
  return [...COMMANDS.flatMap(onPath), ...USUAL_PLACES, chromium.executablePath()].find(existsSync);
}

function install(): void {
  const canUseApt = process.getuid?.() === 0 && onPath('apt-get').some(existsSync);
  const aptInstall = 'apt-get install -y --no-install-recommends';
  const command = canUseApt
    ? `apt-get update && (${aptInstall} ${HEADLESS_SHELL} || ${aptInstall} chromium)`
    : 'npx playwright install chromium';
  execSync(command, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

/** The browser named by `CHROME_PATH`, or one found on this machine, or one installed now. */
export function findChromium(): string {
  const chosen = process.env.CHROME_PATH;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_PATH names no file: ${chosen}`);
    return chosen;
  }
  if (findInstalled() === undefined) install();
  const found = findInstalled();
  if (found === undefined) throw new Error('Found no Chrome or Chromium. Set CHROME_PATH.');
  return found;
}
