import { parseArgs } from 'node:util';

/**
 * Whether the app's arguments ask for a `kglab` command rather than the window. Other options are Chromium's.
 * On Linux, scripts/linux-launcher.sh applies the same rule before Electron looks for a display.
 */
export function readArguments(args: string[]): { command: boolean; database: string | undefined } {
  const { values, positionals } = parseArgs({
    args,
    strict: false,
    options: {
      db: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'V' },
    },
  });
  return {
    command: positionals.length > 0 || 'help' in values || 'version' in values,
    database: typeof values.db === 'string' ? values.db : undefined,
  };
}
