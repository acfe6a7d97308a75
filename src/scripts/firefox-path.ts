import { existsSync } from 'node:fs';
import { findOnPath } from '../cli/browser-path.ts';

const INSTALLED = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:/Program Files/Mozilla Firefox/firefox.exe',
];

export const findFirefox = (): string | undefined =>
  process.env.TAIYAKU_FIREFOX || findOnPath(['firefox-esr', 'firefox']) || INSTALLED.find(existsSync);
