import { type Language, say } from '../message/text';
import type { Verdict } from '../sheet/evaluate';
import { type ProblemReport, reportProblem, type SheetReport } from '../sheet/report';
import { reportRun } from '../sheet/run';
import { fingerprintOf } from './fingerprint';
import type { Method } from './methods';
import { type Calculated, sectionName, workbookTitle } from './outcome';
import type { Drift } from './schema';

/** A sheet's own keys are those of its governing load case. */
export interface SectionReport extends SheetReport {
  readonly id: string;
  readonly name: string;
  readonly sheet: string;
  readonly origin: Method['origin'];
  readonly case?: string;
  readonly cases?: readonly (SheetReport & { readonly name: string })[];
}

/** What `shosa run --json` prints for a workbook. */
export interface WorkbookReport {
  readonly verdict: Verdict;
  readonly title: string;
  readonly fingerprint: string;
  readonly sheets: readonly SectionReport[];
  readonly drift: readonly Drift[];
  readonly problems: readonly ProblemReport[];
}

export function reportWorkbook(calculated: Calculated, language: Language = 'en'): WorkbookReport {
  const { workbook, sheets, verdict, problems } = calculated;
  return {
    verdict,
    title: say(workbookTitle(calculated), language),
    fingerprint: fingerprintOf(workbook),
    sheets: [...sheets.values()].map(({ section, method, cases, governing }) => ({
      id: section.id,
      name: say(sectionName(calculated, section), language),
      sheet: method.program.definition.id,
      origin: method.origin,
      ...reportRun(governing, language),
      ...(governing.name !== undefined && {
        case: governing.name,
        cases: cases.map((run) => ({ name: run.name!, ...reportRun(run, language) })),
      }),
    })),
    drift: workbook.drift ?? [],
    problems: problems.map((problem) => reportProblem(problem, language)),
  };
}
