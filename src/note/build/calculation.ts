import { fit } from '../../formula/print/fit';

import type { Text } from '../../message/text';
import { rowName } from '../../sheet/evaluate';
import type { Step } from '../../sheet/program';
import { NO_VALUE, rowLabel } from '../../sheet/report';
import { type CheckResult, governingCheck } from '../../sheet/run-checks';
import type { CaseRun } from '../../workbook/outcome';
import { ratioText, verdictOfCheck } from '../describe/checks';
import { labelOf } from '../describe/inputs';
import { describeSteps, resultText, rowValue, type RowsView } from '../describe/steps';
import { BLANK, type Block, type Rich, type Table } from '../document';
import { stepEquations } from './equations';
import { columnHead, inputSource, inputValue } from './inputs';
import { type SheetContext, unitText } from './sheet-context';
import { BREAK, type Column, columnTables, MOST_ROWS, separated } from './tables';
import { textBlocks } from './text';

export function proseBlocks(sheet: SheetContext, text: Text | undefined): Block[] {
  return textBlocks(sheet.note, sheet.note.say(text), 3, sheet.outcome.method.origin === 'built-in');
}

function stepValue(sheet: SheetContext, run: CaseRun, step: Step, row = 0): Rich {
  const { name, variable, definition } = step;
  if (sheet.withholds(name)) return BLANK;
  const value = sheet.visible(run).values[variable.slot];
  return sheet.note.say(
    resultText(
      typeof value === 'object' ? value && rowValue(run.evaluation, step, row) : value,
      variable,
      definition.words,
    ),
  );
}

function worstOfRows(results: readonly CheckResult[]): Map<number, CheckResult> {
  const worst = new Map<number, CheckResult>();
  for (const result of results) {
    const both = [worst.get(result.row!) ?? result, result];
    worst.set(result.row!, both.find(({ state }) => state === 'unknown') ?? governingCheck(both)!);
  }
  return worst;
}

function rowsTables(
  sheet: SheetContext,
  { table, steps, count, written }: RowsView,
  heading: string,
  isWrittenOut: boolean,
): Table[] {
  const { t, say } = sheet;
  const run = sheet.outcome.governing;
  const names = steps.map(({ name }) => name);
  const checks = run.evaluation.checks.filter(
    ({ check, row }) => row !== undefined && check.rows === table && check.uses.some((used) => names.includes(used)),
  );
  if (checks.length === 0 && (count <= 1 || names.every(sheet.withholds))) return [];
  const worst = worstOfRows(checks);
  const fails = (row: number): boolean => (worst.get(row)?.state ?? 'pass') !== 'pass';
  const rows = Array.from({ length: count }, (_, row) => row).filter(
    (row) => row < MOST_ROWS || row === written || fails(row),
  );
  const column = (head: Rich, align: Column['align'], cell: (row: number) => Rich): Column => ({
    head,
    align,
    cells: rows.map(cell),
  });
  const input = sheet.program.inputs.find(({ name }) => name === table);
  const key = column(
    say(rowLabel(run.evaluation, table)) || 'No.',
    'centre',
    (row) => rowName(sheet.visible(), table, row) ?? String(row + 1),
  );
  const outcomes = [
    column(t('Ratio', '照査値'), 'right', (row) =>
      worst.get(row)?.check.uses.some(sheet.withholds) ? BLANK : ratioText(worst.get(row)?.ratio),
    ),
    column(t('Verdict', '判定'), 'centre', (row) =>
      worst.has(row) ? { is: 'verdict', verdict: verdictOfCheck(worst.get(row)!) } : NO_VALUE,
    ),
  ];
  const columns = steps.map((step) =>
    column(columnHead(sheet, say(step.definition.label), step.variable), 'right', (row) =>
      stepValue(sheet, run, step, row),
    ),
  );

  const subject = input && say(labelOf(sheet.program, input.name));
  const notes = [
    isWrittenOut && count > 1 && t('The row in bold is the one written out above.', '太字の行の計算を上に示した。'),
    rows.length < count &&
      t(
        `${rows.length} of ${count} rows, among them all that are not OK.`,
        `全 ${count} 行のうち ${rows.length} 行（NG の行はすべて含む）。`,
      ),
  ];
  const common = {
    id: `${sheet.anchor}/rows.${names[0]}`,
    caption:
      steps.length === 1
        ? say(steps[0]!.definition.label ?? names[0])
        : heading ||
          t(`Results by row${subject ? `: ${subject}` : ''}`, `行ごとの計算結果${subject ? `（${subject}）` : ''}`),
    notes: notes.filter((one) => one !== false),
    tones: rows.map((row) =>
      fails(row) ? ('fail' as const) : isWrittenOut && row === written ? ('governing' as const) : undefined,
    ),
  };
  return columnTables(common, [key], checks.length > 0 ? [...columns, ...outcomes] : columns, sheet.page);
}

/** The governing load case, step by step. */
export function calculationBlocks(sheet: SheetContext): Block[] {
  const all = describeSteps(sheet.outcome.governing.evaluation);
  return all.flatMap((block, index): Block[] => {
    switch (block.is) {
      case 'step':
        return [stepEquations(sheet, block)];
      case 'rows': {
        const before = all.slice(0, index);
        // The first table under a heading is named after it.
        const above = before.findLast(({ is }) => is === 'heading' || is === 'rows');
        const isWrittenOut = before.some((one) => one.is === 'step' && block.steps.includes(one.step!));
        return rowsTables(sheet, block, above?.is === 'heading' ? sheet.say(above.text) : '', isWrittenOut);
      }
      case 'solver': {
        const { name, definition, solver } = block.step;
        const statements = solver.equations.map((box) => ({ lines: [fit(box, sheet.page.equationEms)] }));
        return [
          {
            is: 'equations',
            id: `${sheet.anchor}.${name}`,
            isNumbered: true,
            label: sheet.say(definition.label ?? name),
            remark: sheet.say(definition.reference),
            statements,
          },
        ];
      }
      case 'heading':
        return [{ is: 'heading', level: 3, text: sheet.say(block.text) }];
      default:
        return proseBlocks(sheet, block.text).map((one) =>
          one.is === 'paragraph' ? { ...one, keepsWithNext: true } : one,
        );
    }
  });
}

interface Line {
  readonly keys: readonly [symbol: Rich, meaning: Rich, unit: Rich];
  readonly cells: readonly Rich[];
}

function singleSteps({ program, outcome }: SheetContext): Step[] {
  const steps = Object.keys(program.definition.steps ?? {}).flatMap((name) => program.nodes.get(name) ?? []);
  return steps.filter(
    (node): node is Step =>
      node.is === 'step' &&
      !node.variable.list &&
      outcome.cases.some(({ evaluation }) => !evaluation.absent.has(node.name)),
  );
}

function stepLine(sheet: SheetContext, step: Step, runs: readonly CaseRun[]): Line {
  const cells = runs.map((run) => (run.evaluation.absent.has(step.name) ? NO_VALUE : stepValue(sheet, run, step)));
  return {
    keys: [sheet.symbol(step.variable), sheet.say(step.definition.label ?? step.name), unitText(step.variable)],
    cells,
  };
}

function linesTables(
  sheet: SheetContext,
  id: string,
  caption: string,
  heads: readonly Rich[],
  lines: readonly Line[],
): Table[] {
  const { t } = sheet;
  const keys = [t('Symbol', '記号'), t('Meaning', '定義'), t('Unit', '単位')].map((head, index): Column => ({
    head,
    align: index === 1 ? 'left' : 'centre',
    cells: lines.map((line) => line.keys[index]!),
  }));
  const columns = heads.map((head, index): Column => ({
    head,
    align: 'right',
    cells: lines.map(({ cells }) => cells[index]!),
  }));
  return lines.length === 0 ? [] : columnTables({ id: `${sheet.anchor}/${id}`, caption }, keys, columns, sheet.page);
}

/** For a summary: the results that the sheet names as its main ones, or else those of a sheet that checks nothing. */
export function headlineTables(sheet: SheetContext): Table[] {
  const steps = singleSteps(sheet);
  const main = steps.filter(({ definition }) => definition.headline);
  const lines = (main.length > 0 || sheet.program.checks.length > 0 ? main : steps).map((step) =>
    stepLine(sheet, step, [sheet.outcome.governing]),
  );
  return linesTables(sheet, 'values', sheet.t('Main results', '主な計算結果'), [sheet.t('Value', '計算値')], lines);
}

/** For a summary of a sheet whose results are rows: its last table. */
export function finalRowsTables(sheet: SheetContext): Table[] {
  const last = describeSteps(sheet.outcome.governing.evaluation).findLast((block) => block.is === 'rows');
  return last ? rowsTables(sheet, last, '', false) : [];
}

/** Every input and result that differs between the load cases, the cases side by side. */
export function loadCaseTables(sheet: SheetContext): Table[] {
  const { cases, section } = sheet.outcome;
  if (cases.length < 2) return [];
  const inputs = sheet.program.inputs.map((input): Line => {
    const isNumber = input.shape !== 'table' && input.fields[0]!.of === 'number';
    const isOwn = section.cases?.some(
      (one) => Object.hasOwn(one.inputs, input.name) || Object.hasOwn(one.picks ?? {}, input.filled?.picker ?? ''),
    );
    const cells = cases.map((run) => {
      const source = isOwn && !run.evaluation.absent.has(input.name) ? inputSource(sheet, run, input) : [];
      return separated([inputValue(sheet, run, input), source.length > 0 && { is: 'remark', content: source }], BREAK);
    });
    const variable = input.variables[0]!;
    return {
      keys: [
        isNumber ? sheet.symbol(variable) : NO_VALUE,
        sheet.say(input.definition.label ?? input.name),
        isNumber ? unitText(variable) : NO_VALUE,
      ],
      cells,
    };
  });
  const steps =
    sheet.note.settings.depth === 'summary'
      ? singleSteps(sheet).filter(({ definition }) => definition.headline)
      : singleSteps(sheet);
  const differs = ({ cells }: Line): boolean => new Set(cells.map((cell) => JSON.stringify(cell))).size > 1;
  const lines = [...inputs, ...steps.map((step) => stepLine(sheet, step, cases))].filter(differs);
  const heads = cases.map(({ name = '' }) => sheet.note.withheld.scrub(name));
  return linesTables(
    sheet,
    'cases',
    sheet.t('Inputs and results that differ between the load cases', '荷重ケースにより異なる入力値と計算結果'),
    heads,
    lines,
  );
}
