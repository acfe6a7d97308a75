#!/usr/bin/env node
import manifest from '../../package.json' with { type: 'json' };
import { Failure } from '../core/failure.ts';
import type { Command } from './command.ts';
import { cliFailure } from './failures.ts';
import { overview } from './help.ts';
import { clearProgress } from './progress.ts';
import { messageOf, runCommand } from './run-command.ts';

const NAMES = ['align', 'find', 'collect', 'lookup', 'terms', 'mine', 'search', 'open'];

async function load(name: string): Promise<Command> {
  const module: { command: Command } = await import(`./commands/${name}.ts`);
  return module.command;
}

async function main([name = '--help', ...argv]: string[]): Promise<number> {
  if (NAMES.includes(name)) return runCommand(name, await load(name), argv);
  if (name === '--version') {
    console.log(manifest.version);
  } else if (['--help', '-h', 'help'].includes(name)) {
    console.log(overview(await Promise.all(NAMES.map(async (each) => [each, await load(each)]))));
  } else {
    throw cliFailure('usage', `There is no command "${name}". Choose from ${NAMES.join(', ')}.`);
  }
  return 0;
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  clearProgress();
  console.error(`taiyaku: ${messageOf(error)}`);
  process.exitCode = error instanceof Failure && error.code === 'usage' ? 2 : 1;
}
