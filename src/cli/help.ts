import type { Command, Option } from './command.ts';

export const COMMON_OPTIONS: Record<string, Option> = {
  json: { help: 'Print one line of JSON for each run' },
  list: {
    value: 'FILE',
    help: 'Run once for each line of FILE, whose tab-separated fields are the arguments',
  },
  help: { help: 'Show this help' },
};

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

export function commandHelp(name: string, command: Command): string {
  const options = Object.entries({ ...command.options, ...COMMON_OPTIONS }).map(
    ([flag, { value, choices, help }]): [string, string] => [
      `--${flag} ${choices?.join('|') ?? value ?? ''}`,
      help,
    ],
  );
  return `Usage: taiyaku ${name} ${command.usage} [options]\n\n${command.summary}\n\n${columns(options)}`;
}

export function overview(commands: [string, Command][]): string {
  const rows = commands.map(([name, { usage, summary }]): [string, string] => [`${name} ${usage}`, summary]);
  return `Usage: taiyaku COMMAND [options]\n\n${columns(rows)}\n\nRun "taiyaku COMMAND --help" for its options.`;
}
