import { loadCases } from '../catalog/load';
import { SUMMARIES } from '../catalog/summaries';
import { fault } from '../message/problem';
import { both, type Language, say } from '../message/text';
import type { UsedMethod, Verified } from '../note/review/verification/report';
import { type CaseResult, runCase } from '../sheet/verify';
import type { Calculated } from '../workbook/outcome';
import { casesOf } from '../workbook/review/evidence';
import { type ExitCode, type Invocation, toJson } from './command';
import { problemLine } from './print-sheet';
import { aligned, printable } from './table';
import { calculateTarget, loadTarget } from './target';

interface Verification {
  readonly sheets: readonly (Verified & { readonly sheet: string })[];
  readonly calculated?: Calculated;
}

async function verified({ method, uses }: UsedMethod): Promise<Verification['sheets'][number]> {
  const { program, origin } = method;
  const { id, cases: own = [] } = program.definition;
  const cases = origin === 'built-in' ? await loadCases(id) : own;
  return { sheet: id, method, uses, results: cases.map((reference) => runCase(program, reference)) };
}

/** A sheet, or the methods that a workbook uses. */
async function verifyTarget(name: string, language: Language): Promise<Verification> {
  const target = await loadTarget(name, language);
  if (target.workbook) {
    const calculated = await calculateTarget(target);
    const { methodsIn } = await import('../note/review/verification/report');
    return { sheets: await Promise.all(methodsIn(calculated).map(verified)), calculated };
  }
  const sheet = await verified({ method: target.sheet, uses: [] });
  if (sheet.results.length === 0)
    throw fault(`${name} has no reference cases.`, `${name} には検証ケースがありません。`);
  return { sheets: [sheet] };
}

async function verifyAll(language: Language): Promise<Verification> {
  const all = await Promise.all(SUMMARIES.map(({ id }) => verifyTarget(id, language)));
  return { sheets: all.flatMap(({ sheets }) => sheets) };
}

/** The report holds only what counts as evidence: of a sheet that is not built in, the pinned cases. */
async function saveReport({ sheets, calculated }: Verification, path: string, language: Language): Promise<void> {
  const [{ verificationReport }, { saveDocument }] = await Promise.all([
    import('../note/review/verification/report'),
    import('./export/save'),
  ]);
  const evidence = await Promise.all(
    sheets.map(async (one) => ({
      ...one,
      results: (await casesOf(one.method)).flatMap((wanted) =>
        one.results.filter(({ reference }) => reference === wanted),
      ),
    })),
  );
  const environment = `Node.js ${process.versions.node}, ${process.platform} ${process.arch}`;
  await saveDocument(verificationReport(evidence, { language, environment, calculated }), path);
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
  const verification = await (operands[0] === undefined ? verifyAll(language) : verifyTarget(operands[0], language));
  if (options.out !== undefined) await saveReport(verification, options.out, language);
  const { sheets } = verification;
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
