import { isBuiltInId, loadCases } from '../catalog/load';
import { SUMMARIES } from '../catalog/summaries';
import { fault } from '../message/problem';
import { both, type Language, say } from '../message/text';
import { type CaseResult, runCase } from '../sheet/verify';
import { type ExitCode, type Invocation, toJson } from './command';
import { problemLine } from './print-sheet';
import { aligned, printable } from './table';
import { loadSheet } from './target';

async function verifySheet(target: string): Promise<{ sheet: string; results: CaseResult[] }> {
  const { program } = await loadSheet(target);
  const cases = isBuiltInId(target) ? await loadCases(target) : (program.definition.cases ?? []);
  if (cases.length === 0) throw fault(`${target} has no reference cases.`, `${target} には検証ケースがありません。`);
  return { sheet: program.definition.id, results: cases.map((reference) => runCase(program, reference)) };
}

function differences({ reference, verdict, comparisons, evaluation }: CaseResult, language: Language): string[] {
  const differing = (name: string, expected: string, found: string): string =>
    say(
      both(`${name}: expected ${expected}, found ${found}`, `${name}: 参照値 ${expected}、計算値 ${found}`),
      language,
    );
  return [
    ...(verdict === reference.verdict ? [] : [differing('verdict', reference.verdict, verdict)]),
    ...comparisons
      .filter(({ agrees }) => !agrees)
      .map(({ name, expected, found, tolerance, unit }) =>
        differing(name, `${expected.join(', ')} ± ${tolerance} ${unit}`, found?.join(', ') ?? '—'),
      ),
    ...evaluation.problems
      .filter(({ severity }) => severity === 'error')
      .map((problem) => problemLine(problem, language)),
  ];
}

export default async function verify({ operands, options, language, out }: Invocation): Promise<ExitCode> {
  const sheets = await Promise.all((operands.length > 0 ? operands : SUMMARIES.map(({ id }) => id)).map(verifySheet));
  const cases = sheets.flatMap(({ sheet, results }) =>
    results.map((result) => ({
      sheet,
      name: result.reference.name,
      kind: result.reference.kind,
      ok: result.agrees,
      differences: result.agrees ? [] : differences(result, language),
    })),
  );
  const failed = cases.filter(({ ok }) => !ok);
  if (options.json) out(toJson(cases));
  else {
    const counts = sheets.map(({ sheet, results }) => {
      const kinds = [...new Set(results.map(({ reference }) => reference.kind))];
      const byKind = kinds.map(
        (kind) => `${results.filter(({ reference }) => reference.kind === kind).length} ${kind}`,
      );
      return [sheet, `${results.filter(({ agrees }) => agrees).length}/${results.length}`, byKind.join(', ')];
    });
    out(aligned(counts).join('\n'));
    for (const { sheet, name, differences: lines } of failed)
      out([`✗ ${sheet}: ${name}`, ...lines.map((line) => `    ${line}`)].map(printable).join('\n'));
    const agreeing = cases.length - failed.length;
    out(
      say(
        both(
          `${agreeing} of ${cases.length} cases agree.`,
          `${cases.length} ケース中 ${agreeing} ケースが一致しました。`,
        ),
        language,
      ),
    );
  }
  return failed.length > 0 ? 1 : 0;
}
