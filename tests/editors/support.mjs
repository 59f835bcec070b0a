// What the browser tests share: where things are, a scratch folder, Chromium, and patient waiting.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const root = process.env.LINEUP_ROOT;
export const build = process.env.LINEUP_BUILD;
export const work = path.join(build, 'tests/editors');

/** Generous, as it only runs out when a test fails. */
export const patience = 120_000;

export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lineup-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** A Chromium that can reach this machine and nothing else. */
export function launchBrowser() {
  const { chromium } = createRequire(path.join(work, 'package.json'))('playwright-core');
  return chromium.launch({
    executablePath: process.env.LINEUP_CHROMIUM ?? '/usr/bin/chromium',
    timeout: patience,
    args: [
      '--disable-gpu',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

/** Repeats `attempt` until it stops throwing. */
export async function eventually(attempt) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(250);
    }
  }
}

export function screenshot(page, name, options = {}) {
  return page.screenshot({ path: path.join(work, `${name}.png`), ...options });
}
