import { isValidName, NAME_PATTERN } from '../../formula/names';
import { plainCharacters } from '../../formula/scan';
import { isQuantity, proseOf } from './line-syntax';

const OPERATOR = /[=<>≤≥≠*^]/;
const NUMBERED = /^(?:(?:\d+\.)+\d*|\(?\d+\)|[■□◆◇●①-⑳])\s*(?=(?:[A-Z][a-z]{2}|[ぁ-鿿]{2})[^_]*(?<![.。])$)/u;
const LABEL_FIRST = new RegExp(String.raw`^([^=<>≤≥*^/+]{1,60}?)[\s:]+(${NAME_PATTERN})\s*=\s*([-+]?\d[^=]*)$`, 'du');

/** Whether a line has the words of a sentence, whatever else it has. */
export function isWordy(text: string): boolean {
  const plain = plainCharacters(text);
  const words = plain.match(/(?<!\S)[A-Za-z]{2,}[,.;:]?(?!\S)/g) ?? [];
  return words.length >= 3 || /[ぁ-ゖ].*[ぁ-ゖ。]/.test(plain);
}

/** The cells of a spreadsheet's row: a label or none, the name, an equals sign or none, the value, its unit and remarks. */
function fromCells(source: string): string | undefined {
  const cells = source.split('\t').map((cell) => cell.trim());
  const plain = cells.map((cell) => plainCharacters(cell).replace(/^:?=$|^[-―—]$/, ''));
  const at = plain.findIndex((cell, index) => index > 0 && /^[-+]?\.?\d/.test(cell) && isQuantity(cell));
  const before = plain.slice(0, Math.max(at, 0)).findLastIndex(Boolean);
  const name = plain[before]?.replace(/\s*=$/, '') ?? '';
  if (!isValidName(name)) return undefined;
  const end = at + (/^[-+\d.,e]+$/i.test(plain[at]!) || isQuantity(`${plain[at]} ${plain[at + 1] ?? ''}`) ? 2 : 1);
  const value = cells.filter((_, index) => index >= at && index < end && plain[index]);
  const words = cells.filter((_, index) => (index < before || index >= end) && plain[index]);
  return `${name} = ${value.join(' ')}` + (words.length > 0 ? ` // ${words.join(', ')}` : '');
}

/** `Width b = 300 mm`, as a report has it. */
function fromLabelled(source: string): string | undefined {
  const match = LABEL_FIRST.exec(plainCharacters(source));
  if (!match || !isQuantity(match[3]!)) return undefined;
  return `${match[2]} = ${match[3]!.trim()} // ${source.slice(...match.indices![1]!)}`;
}

/**
 * A line as it is finished or pasted: a heading or a sentence gets its mark, and an input from a spreadsheet or a report
 * its signs. Anything that may be a mistyped check stays a mistake.
 */
export function tidyLine(source: string): string {
  if (proseOf(source)) return source;
  const text = source.trim();
  const input = text.includes('\t') ? fromCells(text) : fromLabelled(text);
  const plain = plainCharacters(text);
  if (input || OPERATOR.test(plain)) return input ?? source;
  // The note numbers its headings itself.
  const number = NUMBERED.exec(plain)?.[0];
  if (number && !isQuantity(plain)) return `# ${text.slice(number.length)}`;
  return isWordy(text) ? `// ${text}` : source;
}
