import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

const USUAL_PLACES = [
  '/usr/bin/chromium',
  '/snap/bin/chromium',
  '/opt/google/chrome/chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE ::1, EXCLUDE localhost',
];

/** Where Chromium is: at `CHROMIUM` and nowhere else if that is set, otherwise on the `PATH` or in a usual place. */
export function findChromium(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const onPath = (env.PATH ?? '').split(delimiter).flatMap((folder) => COMMANDS.map((name) => join(folder, name)));
  const candidates = env.CHROMIUM ? [env.CHROMIUM] : [...onPath, ...USUAL_PLACES];
  return candidates.find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

/** What to tell someone who has no browser. */
export const NO_CHROMIUM = 'Chromium was not found: install it, or set CHROMIUM to its path';

/** Starts a headless Chromium that can reach loopback and nothing else. It draws scroll bars, as users see them. */
export async function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw Object.assign(new Error(NO_CHROMIUM), { code: 'no-chromium' });
  return chromium.launch({ executablePath, args: FLAGS, ignoreDefaultArgs: ['--hide-scrollbars'] });
}
