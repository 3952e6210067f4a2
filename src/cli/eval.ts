import { loadLibrary } from '../catalog/load';
import { calculate } from '../sheet/calculate';
import { reportProblem, reportValue } from '../sheet/report';
import { withUnit } from '../units/format';
import { type ExitCode, type Invocation, settings, toJson } from './command';
import { problemLine } from './print-sheet';
import { columnsOf, printable } from './table';

export default async function evaluateFormula({
  operands,
  options,
  language,
  out,
  error,
}: Invocation): Promise<ExitCode> {
  const formula = operands[0]!;
  const { value, variable, problems } = calculate(formula, settings(options), options.to, await loadLibrary());
  const reported = value === undefined || !variable ? undefined : reportValue(value, variable);
  if (options.json) {
    out(
      toJson({
        si: null,
        unit: null,
        text: null,
        ...reported,
        problems: problems.map((problem) => reportProblem(problem, language)),
      }),
    );
  } else if (reported && variable) {
    out(
      [reported.text]
        .flat()
        .map((text) => printable(withUnit(text, variable.unit)))
        .join('; '),
    );
  }
  for (const problem of options.json ? [] : problems) {
    error(problemLine({ ...problem, at: problem.span ? '' : problem.at }, language));
    const { span } = problem;
    if (!span) continue;
    const [before, width] = [formula.slice(0, span.start), formula.slice(span.start, span.end)].map(columnsOf);
    error(`  ${printable(formula)}\n  ${' '.repeat(before!)}${'^'.repeat(width!)}`);
  }
  return problems.length > 0 ? 2 : 0;
}
