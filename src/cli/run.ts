import { reportRun, runSheet } from '../sheet/run';
import { type ExitCode, exitCodeOf, type Invocation, settings, toJson } from './command';
import { printSheet } from './print-sheet';
import { loadSheet } from './target';

export default async function run({ operands, options, language, out }: Invocation): Promise<ExitCode> {
  const { program } = await loadSheet(operands[0]!);
  const result = runSheet(program, settings(options));
  out(options.json ? toJson(reportRun(result, language)) : printSheet(result, language));
  return exitCodeOf([result.evaluation.verdict]);
}
