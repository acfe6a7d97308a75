import { resolve } from 'node:path';
import { jobFailure } from '../../core/jobs/failures.ts';
import { isWebAddress } from '../../core/page/site.ts';
import { type Command, stringFlag } from '../command.ts';
import { DEFAULT_HOME, launchBrowser } from '../launch-browser.ts';

export const command: Command = {
  usage: 'URL',
  summary: 'Open a page in Chrome, Chromium or Edge, with the extension loaded',
  argumentCount: { least: 1, most: 1 },
  options: {
    home: { value: 'FOLDER', help: 'Where the browser profile and its library are kept (~/.taiyaku)' },
  },
  async prepare(flags) {
    const home = resolve(stringFlag(flags, 'home') ?? DEFAULT_HOME);
    return async ([url = '']) => {
      if (!isWebAddress(url)) throw jobFailure('notWebAddress', url);
      await launchBrowser(url, home);
      return {
        json: { url, home },
        text: () =>
          `Click the Taiyaku icon, in the toolbar's extensions menu. The library is kept in ${home}.`,
      };
    };
  },
};
