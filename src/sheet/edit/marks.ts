import { canonicalName, isValidName, NAME_PATTERN } from '../../formula/names';
import { parseFormula } from '../../formula/parse';
import { attempt, Fault, placedMessage, type Problem, type Span } from '../../message/problem';
import { type Bilingual, both, compose } from '../../message/text';
import { type LineParts, splitLine } from './line-syntax';
import type { Line } from './lines';
import { unitClash } from './unit-clash';

/** A problem at its place in a line's text. */
export interface Mark extends Span {
  readonly severity: Problem['severity'];
  readonly message: Bilingual;
  /** The whole line, mended. */
  readonly repair?: { readonly label: Bilingual; readonly text: string };
}

const WORDS = new RegExp(NAME_PATTERN, 'gu');

function replaced(source: string, { start, end }: Span, text: string): string {
  return source.slice(0, start) + text + source.slice(end);
}

function repairOf(source: string, span: Span, { body }: LineParts, { en }: Bilingual): Mark['repair'] {
  const meant = /Did you mean “([^”]+)”/.exec(en)?.[1];
  const wrong = /“([^”]+)”/.exec(en)?.[1] ?? '';
  const start = source.indexOf(wrong, span.start);
  if (meant && start >= 0 && start < span.end && !en.startsWith('In '))
    return {
      label: both(`Use ${meant}`, `${meant} に直す`),
      text: replaced(source, { start, end: start + wrong.length }, meant),
    };
  const unit = /, or (.+ \[.+\]) for a unit\.$/.exec(en)?.[1];
  if (unit) return { label: both(`Use ${unit}`, `${unit} に直す`), text: replaced(source, span, unit) };
  if (!en.includes('is never closed') || source[span.start] !== '(') return undefined;
  return {
    label: both('Close it at the end', '末尾で閉じる'),
    text: replaced(source, { start: body.end, end: body.end }, ')'),
  };
}

function markOf(source: string, parts: LineParts, problem: Problem): Mark {
  const { key, span, severity } = problem;
  const { body, unit = body } = parts;
  const isInBody = key === undefined || key === 'formula' || key === 'test';
  // A fault found while running may point into a formula that this one calls.
  const isPlaced = isInBody && key !== undefined && span && span.end <= body.text.length;
  const { start, end } = isPlaced
    ? { start: body.start + span.start, end: body.start + span.end }
    : key === 'unit'
      ? unit
      : body;
  const message = compose((pick) => (isInBody || key === 'unit' ? '' : `${key}: `) + pick(placedMessage(problem)));
  return {
    start,
    end,
    severity,
    message,
    repair: isInBody ? repairOf(source, { start, end }, parts, message) : undefined,
  };
}

function unfinishedMark(source: string, { name, params = [], body }: LineParts): Mark {
  if (!name) {
    const message = both(
      'Write an input (b = 300 mm), a step (Z = b * h^2 / 6) or a check (sigma <= f_b). A name starts with a letter; prose starts with //.',
      '入力（b = 300 mm）、ステップ（Z = b * h^2 / 6）、照査（sigma <= f_b）のいずれかを書いてください。名前は文字で始め、文章は // で始めます。',
    );
    return {
      ...body,
      severity: 'error',
      message,
      repair: { label: both('Make it prose', '文章にする'), text: `// ${source.trim()}` },
    };
  }
  const invalid = [name.text, ...params].find((one) => !isValidName(one));
  const message =
    invalid === undefined
      ? both(
          `“${name.text}” is already in use. Choose another name; to compare, write <=, >= or ==.`,
          `「${name.text}」はすでに使われています。別の名前にしてください。比較なら <=、>=、== と書きます。`,
        )
      : both(
          `“${invalid}” cannot be a name. Choose another.`,
          `「${invalid}」は名前に使えません。別の名前にしてください。`,
        );
  return { ...name, severity: 'error', message };
}

function clashMark(
  source: string,
  { name, body }: LineParts,
  isName: (canonical: string) => boolean,
): Mark | undefined {
  const clash = name && !isName(canonicalName(name.text)) ? unitClash(body.text, isName) : undefined;
  if (!clash) return undefined;
  const bracketed = (text: string): string => text.replace(/^([-+(]?[\d.,]+(?:e[-+]?\d+)?)\s*(\p{L}.*)$/iu, '$1 [$2]');
  const asName = bracketed(body.text.slice(0, clash.operator)) + body.text.slice(clash.operator);
  return {
    start: body.start + clash.start,
    end: body.start + clash.end,
    severity: 'error',
    message: both(
      `“${clash.text}” is both a unit and a name of this sheet. Write ${asName} for the name, or ${bracketed(body.text)} for the unit.`,
      `「${clash.text}」は単位とも変数とも読めます。変数なら ${asName}、単位なら ${bracketed(body.text)} と書いてください。`,
    ),
    repair:
      asName === body.text
        ? undefined
        : { label: both(`Use ${asName}`, `${asName} に直す`), text: replaced(source, body, asName) },
  };
}

/** In `V = 10 L` the L is a litre, whatever the sheet calls L. Metres are too usual to doubt. */
function unitsLikeNames({ body }: LineParts, isName: (canonical: string) => boolean): Mark[] {
  if (/\d\s*\[/.test(body.text)) return [];
  const clashes = [...body.text.matchAll(WORDS)].filter(
    ([word]) => word !== 'm' && word !== 'e' && isName(canonicalName(word)),
  );
  return clashes.slice(0, 1).map(({ 0: word, index }) => ({
    start: body.start + index,
    end: body.start + index + word.length,
    severity: 'warning',
    message: both(
      `“${word}” is read as a unit here, not as your ${word}. Put the units in brackets to say which you mean: 2 [${word}] or 2 * ${word}.`,
      `ここでの「${word}」は単位として読まれ、変数 ${word} ではありません。単位を角括弧に入れて区別してください：2 [${word}] または 2 * ${word}。`,
    ),
  }));
}

/** `problems` are those that the sheet reports at this line. */
export function marksOf(
  source: string,
  line: Line,
  problems: readonly Problem[],
  isName: (canonical: string) => boolean,
): Mark[] {
  if (line.is === 'blank' || line.is === 'heading' || line.is === 'text') return [];
  const parts = splitLine(source);
  if (line.is === 'unfinished') return [clashMark(source, parts, isName) ?? unfinishedMark(source, parts)];
  if (line.is === 'function') {
    const syntax = attempt(() => parseFormula(parts.body.text));
    if (!(syntax instanceof Fault)) return [];
    return [
      markOf(source, parts, { severity: 'error', at: '', key: 'formula', message: syntax.text, span: syntax.span }),
    ];
  }
  const marks = problems.map((problem) => markOf(source, parts, problem));
  const isQuantity = line.is === 'input' && /^[-+(]?\d/.test(parts.body.text) && marks.length === 0;
  return isQuantity ? unitsLikeNames(parts, isName) : marks;
}
