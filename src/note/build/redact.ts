import type { Box } from '../../formula/print/box';
import type { Derivation, Equation } from '../../formula/print/derivation';
import { generalForm } from '../../formula/print/general';
import { layOut } from '../../formula/print/layout';
import { nodesOf, variablesIn } from '../../formula/walk';
import type { Step } from '../../sheet/program';
import { leavesOf, mapLeaves, type SheetContext } from './sheet-context';

const WRITTEN_FROM_VALUES = new Set(['list-function', 'lookup']);

/** A formula's local values have no names in a substitution. They are told from its constants by the formula. */
function withoutLocals(substitution: Box | undefined, formula: Box | undefined): Box | undefined {
  const constants = new Set(leavesOf(formula).flatMap((leaf) => (leaf.is === 'quantity' ? [leaf.digits] : [])));
  return (
    substitution &&
    mapLeaves(substitution, (leaf) =>
      leaf.is === 'quantity' && !leaf.name && !constants.has(leaf.digits) ? { is: 'blank' } : leaf,
    )
  );
}

function blanked(equation: Equation): Equation {
  const { formula, substitution, root } = equation;
  return {
    ...equation,
    substitution: withoutLocals(substitution, formula),
    root: root && { formula: root.formula, bounds: { is: 'row', items: [] } },
  };
}

/** Whether the branch taken, the rows interpolated or the terms gathered would say something of a withheld value. */
function isRevealing(sheet: SheetContext, { term, when }: Step, { reasons }: Derivation): boolean {
  const symbols = reasons.flatMap(({ formula }) => leavesOf(formula)).filter((leaf) => leaf.is === 'symbol');
  return (
    symbols.some(({ name }) => name === undefined || sheet.withholds(name)) ||
    variablesIn(term).some(({ name, type }) => sheet.withholds(name) && type.of !== 'number') ||
    variablesIn(...(when ? [when] : [])).some(({ name }) => sheet.withholds(name)) ||
    nodesOf(term).some(
      (node) => WRITTEN_FROM_VALUES.has(node.is) && variablesIn(node).some(({ name }) => sheet.withholds(name)),
    )
  );
}

/** The derivation of a step that reads a withheld value. Its named numbers are blanked when they are printed. */
export function redacted(sheet: SheetContext, step: Step, derivation: Derivation): Derivation {
  const { equation, workings } = derivation;
  const common = { ...derivation, lookups: [], choices: [] };
  if (!isRevealing(sheet, step, derivation))
    return { ...common, workings: workings.map(blanked), equation: blanked(equation) };
  const general = { ...equation, formula: layOut(generalForm(step.term)), substitution: undefined, root: undefined };
  return { ...common, reasons: [], workings: [], references: [], equation: general };
}
