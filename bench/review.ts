import { loadBuiltIn, loadCases } from '../src/catalog/load';
import { runSheet } from '../src/sheet/run';
import { fromSI } from '../src/units/unit';
import { loadExample } from '../src/workbook/examples';
import { openWorkbook } from '../src/workbook/open';
import { auditSheet } from '../src/workbook/review/audit/audit';
import { compareWorkbooks } from '../src/workbook/review/compare/compare';
import { withSettings } from '../src/workbook/settings';

function median(action: () => unknown): number {
  const times = Array.from({ length: 15 }, () => {
    const start = performance.now();
    action();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[7]!;
}

export default async function review(): Promise<{ name: string; value: number; unit: string }[]> {
  const { calculated } = await openWorkbook((await loadExample('flow-restrictor', 'en'))!);
  const changed = withSettings(calculated, { K_h: '1.2' });
  const { program } = (await loadBuiltIn('skirt-vessel'))!;
  const { evaluation } = runSheet(program, (await loadCases('skirt-vessel'))[0]!.inputs);
  const printed = program.order.flatMap(({ is, name, variables: [variable] }) => {
    const value = evaluation.values[variable!.slot];
    return is === 'step' && typeof value === 'number'
      ? [{ section: 'sheet', step: name, value: fromSI(value, variable!.unit).toExponential(2) }]
      : [];
  });
  return [
    {
      name: 'Compare the example workbook after a change of its seismic coefficient',
      value: median(() => compareWorkbooks(calculated, changed)),
      unit: 'ms',
    },
    {
      name: `Audit ${printed.length} printed values of the skirt-supported vessel`,
      value: median(() => auditSheet(evaluation, printed)),
      unit: 'ms',
    },
  ];
}
