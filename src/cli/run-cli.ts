import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { Fault, fault } from '../message/problem';
import { didYouMean } from '../message/suggest';
import { both, type Language, say, sentences } from '../message/text';
import { type Action, type ExitCode, type OptionName, OPTIONS, type Options, type Terminal, toJson } from './command';
import { aligned } from './table';

interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly operands: readonly [least: number, most: number];
  readonly options: readonly OptionName[];
  readonly load: () => Promise<{ default: Action }>;
}

const COMMANDS = new Map<string, Command>(
  Object.entries({
    '': {
      usage: '[--port <number>]',
      summary: 'serve the app on localhost',
      operands: [0, 0],
      options: ['port'],
      load: () => import('./serve'),
    },
    list: { usage: '', summary: 'the built-in sheets', operands: [0, 0], options: [], load: () => import('./list') },
    run: {
      usage: '<target> [--set t=44mm]...',
      summary: 'calculate',
      operands: [1, 1],
      options: ['set'],
      load: () => import('./run'),
    },
    batch: {
      usage: '<sheet> <rows.json>',
      summary: 'one case a row',
      operands: [2, 2],
      options: ['set'],
      load: () => import('./batch'),
    },
    eval: {
      usage: '"<formula>" [--set x=3mm]... [--to <unit>]',
      summary: 'one formula',
      operands: [1, 1],
      options: ['set', 'to'],
      load: () => import('./eval'),
    },
    verify: {
      usage: '[<sheet>]',
      summary: 'recompute the reference cases',
      operands: [0, 1],
      options: [],
      load: () => import('./verify'),
    },
  } satisfies Record<string, Command>),
);
const COMMON_OPTIONS: readonly OptionName[] = ['json', 'lang'];

function usageOf(name: string, { usage }: Command): string {
  return ['shosa', name, usage].filter(Boolean).join(' ');
}

function help(): string {
  return [
    ...aligned([...COMMANDS].map(([name, command]) => [usageOf(name, command), command.summary])),
    '',
    '<target> is a built-in id or a sheet file. --json prints for programs; --lang ja prints in Japanese.',
    'Exit 0: pass or no check; 1: a check fails; 2: bad input.',
  ].join('\n');
}

/** Lets a formula or a value start with a minus, which would otherwise be read as an option. */
function parse(args: readonly string[]): { options: Options; words: string[] } {
  const GUARD = '\0';
  const guarded = args.map((arg) => (/^-(?!-|h$)/.test(arg) ? GUARD + arg : arg));
  try {
    const { values, positionals } = parseArgs({ args: guarded, options: OPTIONS, allowPositionals: true });
    return { options: values, words: positionals.map((word) => word.replace(GUARD, '')) };
  } catch (error) {
    throw new Fault(`${(error as Error).message.split('. ')[0]}. See shosa --help.`);
  }
}

function languageOf({ lang = 'en' }: Options): Language {
  if (lang !== 'en' && lang !== 'ja') throw fault('--lang must be en or ja.', '--lang は en か ja にしてください。');
  return lang;
}

function commandFor(name: string, operands: readonly string[], options: Options): Command {
  const command = COMMANDS.get(name);
  if (!command) {
    const repair = didYouMean(name, COMMANDS.keys()) ?? both('See shosa --help.', 'shosa --help を参照してください。');
    throw new Fault(sentences(both(`“${name}” is not a command.`, `「${name}」というコマンドはありません。`), repair));
  }
  const stray = Object.keys(options).find(
    (option) => ![...COMMON_OPTIONS, ...command.options].includes(option as OptionName),
  );
  if (stray)
    throw fault(
      `--${stray} does not apply here. Usage: ${usageOf(name, command)}`,
      `--${stray} はここでは使えません。使い方：${usageOf(name, command)}`,
    );
  if (operands.length < command.operands[0] || operands.length > command.operands[1])
    throw fault(`Usage: ${usageOf(name, command)}`, `使い方：${usageOf(name, command)}`);
  return command;
}

export async function runCli(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  let language: Language = 'en';
  try {
    const { options, words } = parse(args);
    const [name = '', ...operands] = words;
    language = languageOf(options);
    if (options.help || options.version || name === 'help') {
      terminal.out(options.version ? version : help());
      return 0;
    }
    const { default: action } = await commandFor(name, operands, options).load();
    return await action({ ...terminal, operands, options, language });
  } catch (error) {
    // Even a defect of ours must not exit with 1, which says that a check fails.
    const message =
      error instanceof Fault ? say(error.text, language) : `Internal error: ${(error as Error).stack ?? String(error)}`;
    if (args.includes('--json'))
      terminal.out(
        toJson({ verdict: 'error', values: {}, checks: [], problems: [{ severity: 'error', at: '', message }] }),
      );
    terminal.error(`shosa: ${message}`);
    return 2;
  }
}
