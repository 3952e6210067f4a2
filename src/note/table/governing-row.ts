import { calculationBlocks, loadCaseTables } from '../build/calculation';
import { checkEquations, resultTables } from '../build/checks';
import { inputBlocks } from '../build/inputs';
import { titleOf } from '../build/names';
import { SheetContext } from '../build/sheet-context';
import type { NoteContext } from '../context';
import { type Block, paragraph } from '../document';

/** The governing row of the case table `id`, written out on the sheet that governs it. */
export function governingRowBlocks(context: NoteContext, id: string): Block[] {
  const { calculated, settings, withheld, t } = context;
  const { section, plan, rows, governing } = calculated.tables.get(id)!;
  // Which row governs is public, but a second calculation would give more to work back from.
  if (governing === undefined || settings.depth === 'summary' || withheld.any) return [];
  const [cells, owner] = [section.rows[governing]!, rows[governing]!.governing!.owner!];
  const { sheets, shared } = plan.trials.calculate(plan.assignments(cells));
  const sheet = new SheetContext(
    { ...context, calculated: { ...calculated, shared, sheets: new Map([...calculated.sheets, ...sheets]) } },
    owner,
    `${id}/row`,
  );
  const [tag, title] = [cells[0] || String(governing + 1), titleOf(context, owner)];
  const { name } = sheet.outcome.governing;
  const under = name === undefined ? '' : t(` under load case ${name}`, `（荷重ケース ${name}）`);
  return [
    { is: 'heading', level: 2, text: t(`The governing row, ${tag}`, `支配する行 ${tag} の計算`) },
    paragraph(
      t(`This is “${title}” with the values of ${tag}${under}.`, `${tag} の値による「${title}」の計算を示す${under}。`),
    ),
    ...inputBlocks(sheet),
    ...calculationBlocks(sheet),
    ...loadCaseTables(sheet),
    ...checkEquations(sheet),
    ...resultTables(sheet),
  ];
}
