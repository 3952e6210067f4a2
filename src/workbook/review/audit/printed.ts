import { fault } from '../../../message/problem';
import { excerpt } from '../../../message/text';
import { normalizeTyping } from '../../../units/normalize';
import { readQuantity } from '../../../units/quantity';
import { fromSI, type Unit } from '../../../units/unit';
import type { Workbook } from '../../schema';
import { type Printed, REVIEW_LIMITS } from '../schema';

/** A number as a report prints it. `value` and `digit`, the worth of its last digit, count its unit. */
export interface Figure {
  readonly value: number;
  readonly digit: number;
  readonly unit: Unit;
}

const NUMBER = /^[-+]? ?(?=\.?\d)[\d,]*(?:\.(\d*))?(?:e([-+]?\d+)| ?\* ?10 ?\^ ?\(?([-+]?\d+)\)?)?/i;

export function readFigure(typed: string, field: Unit): Figure {
  const text = normalizeTyping(typed).replace(/ ?x ?(?=10 ?\^)/i, '*');
  const match = NUMBER.exec(text);
  if (!match || /^ ?[-+*/^.\d]/.test(text.slice(match[0].length).replace(/^ 1?\/(?=[a-z])/i, '')))
    throw fault(
      `“${excerpt(typed)}” is not one number. Type it with the digits that the report prints, as in 1.0830 or 5.58e-2 kN/mm^2.`,
      `「${excerpt(typed)}」は一つの数値ではありません。1.0830 や 5.58e-2 kN/mm^2 のように、報告書の桁のまま入力してください。`,
    );
  const [, decimals = '', exponent, power] = match;
  const { si, unit } = readQuantity(text, field);
  return { value: fromSI(si, unit), digit: 10 ** (Number(exponent ?? power ?? 0) - decimals.length), unit };
}

type Where = Omit<Printed, 'value'>;

export function printedIn(
  { audit }: Pick<Workbook, 'audit'>,
  section: string,
  caseName: string | undefined,
): Printed[] {
  return (audit?.printed ?? []).filter((one) => one.section === section && one.case === caseName);
}

export function isSamePlace(a: Where, b: Where): boolean {
  return a.section === b.section && a.step === b.step && a.case === b.case;
}

/** An empty value removes the entry. */
export function withPrinted(workbook: Workbook, where: Where, value: string): Workbook {
  const others = (workbook.audit?.printed ?? []).filter((one) => !isSamePlace(one, where));
  const printed = value === '' ? others : [...others, { ...where, value }].slice(0, REVIEW_LIMITS.printedValues);
  return { ...workbook, audit: printed.length > 0 ? { printed } : undefined };
}
