import { decodeText } from '../message/decode';
import { fault, toProblem } from '../message/problem';
import { both, say } from '../message/text';
import { ratioText, VERDICT_WORDS } from '../note/describe/checks';
import type { Verdict } from '../sheet/evaluate';
import type { Program } from '../sheet/program';
import { checkLabel } from '../sheet/report';
import { reportRun, runSheet, type SheetRun, withProblems } from '../sheet/run';
import { type ExitCode, exitCodeOf, type Invocation, settings } from './command';
import { inFile, readBytes } from './files';
import { problemLine, unconfirmedLine } from './print-sheet';
import { aligned } from './table';
import { loadSheet } from './target';

function parseRows(text: string): unknown[] {
  let rows: unknown;
  try {
    rows = JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message;
    throw fault(`This is not valid JSON: ${cause}`, `JSON として正しくありません：${cause}`);
  }
  if (Array.isArray(rows)) return rows;
  throw fault(
    'The file must hold a list of rows, as in [{ "t": "40 mm" }].',
    '[{ "t": "40 mm" }] のような行のリストにしてください。',
  );
}

function runRow(program: Program, row: unknown, common: Record<string, string>): SheetRun {
  if (typeof row === 'object' && row !== null && !Array.isArray(row)) return runSheet(program, { ...common, ...row });
  const run = runSheet(program, common);
  const problem = toProblem(
    fault(
      'A row must be an object of inputs, as in { "t": "40 mm" }.',
      '各行は { "t": "40 mm" } のような入力の組にしてください。',
    ),
    '',
  );
  return {
    ...run,
    unconfirmed: [],
    evaluation: withProblems({ ...run.evaluation, values: [], checks: [], governing: undefined }, [problem]),
  };
}

export default async function batch({ operands, options, language, out }: Invocation): Promise<ExitCode> {
  const [target, path] = operands as [string, string];
  const [{ program }, bytes] = await Promise.all([loadSheet(target), readBytes(path)]);
  const rows = await inFile(path, () => parseRows(decodeText(bytes)));
  const common = settings(options);
  const verdicts = new Set<Verdict>();
  const unconfirmed = new Set<string>();
  const lines = [
    [
      both('Row', '行'),
      both('Verdict', '判定'),
      both('Ratio', '照査値'),
      both('Governing', '決定要因'),
      both('Remarks', '備考'),
    ].map((text) => say(text, language)),
  ];
  if (options.json) out('[');
  rows.forEach((row, index) => {
    const run = runRow(program, row, common);
    const { evaluation } = run;
    verdicts.add(evaluation.verdict);
    if (options.json) return out(JSON.stringify(reportRun(run, language)) + (index < rows.length - 1 ? ',' : ''));
    run.unconfirmed.forEach(({ name }) => unconfirmed.add(name));
    const governing = evaluation.verdict === 'error' ? undefined : evaluation.governing;
    lines.push([
      String(index + 1),
      say(VERDICT_WORDS[evaluation.verdict], language),
      ratioText(governing?.ratio),
      governing ? say(checkLabel(evaluation, governing), language) : '',
      evaluation.problems.map((problem) => problemLine(problem, language)).join('  '),
    ]);
  });
  out(options.json ? ']' : [...aligned(lines), ...unconfirmedLine([...unconfirmed], language)].join('\n'));
  return exitCodeOf(verdicts);
}
