// To install globally from git, npm first links its temporary clone into the global folder, and then unpacks the
// package through that link, over the very files that it is packing. This puts a folder in the link's place.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isLinking } = process.env;
const clone = realpathSync('.');

if (prefix && !isLinking && basename(clone).startsWith('git-clone')) {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/taiyaku');
  if (existsSync(installed) && realpathSync(installed) === clone) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
