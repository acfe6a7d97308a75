// Makes sure that the browser tests have Chromium and Firefox, and says so when it installs one.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { findBrowser, findOnPath } from '../cli/browser-path.ts';
import { findFirefox } from './firefox-path.ts';

const run = (command: string): void => void execSync(command, { stdio: 'inherit' });

const hasChromium = findBrowser() !== undefined || existsSync(chromium.executablePath());
const missing = [
  ...(hasChromium ? [] : ['chromium', 'fonts-noto-cjk']),
  ...(findFirefox() ? [] : ['firefox-esr']),
];

if (missing.length && findOnPath(['apt-get'])) {
  console.log(`The browser tests need ${missing.join(', ')}. Installing with apt-get.`);
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}apt-get -qq`;
  run(`${apt} update && ${apt} install -y --no-install-recommends ${missing.join(' ')}`);
} else if (!hasChromium) {
  console.log("No Chrome, Chromium or Edge was found. Installing Playwright's Chromium.");
  run('npx playwright-core install chromium');
}
if (!findFirefox())
  console.log('Firefox was not found, so its test is skipped. Install it, or set TAIYAKU_FIREFOX.');
