import { describe, expect, it } from 'vitest';
import { loadCasesIn } from '../../src/catalog/case-texts';
import { loadCases } from '../../src/catalog/load';
import { byFileName } from '../../src/catalog/modules';
import { ROW_NAMES } from '../../src/catalog/row-names';
import { SUMMARIES } from '../../src/catalog/summaries';
import { withValues } from '../../src/sheet/entries';
import { runSheet } from '../../src/sheet/run';
import { newSheetSection } from '../../src/workbook/create';
import { builtIn, SHEET_IDS } from '../support/catalog';

const FAMILY_TEXTS = byFileName(
  import.meta.glob<Record<string, Record<string, string>>>('../../src/catalog/japanese/*.yaml', {
    import: 'default',
    eager: true,
  }),
);
const JAPANESE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const ADDRESS = /https?:\/\/[^\s,;]+|[\w-]+\.(com|jp)\b[\w/.-]*\w/g;

const wordsOf = (cases) => cases.flatMap(({ name, source, note }) => [name, source, note].filter(Boolean));
const numbersIn = (text) =>
  text.replace(/[²³⁴]/g, (power) => `^${power.normalize('NFKC')}`).match(/\d+(\.\d+)*/g) ?? [];
/** Sizes, designations and formulas read the same in both languages. */
const hasEnglish = (text) =>
  /[a-z]{3}/.test(text.replace(/sqrt|sin|cos|exp|omega|sigma|tau|phi|theta|lambda|deg/g, ''));
const valuesOf = ({ inputs }) =>
  Object.fromEntries(Object.entries<{ value: unknown }>(inputs).map(([name, { value }]) => [name, value]));
const rowNames = ({ inputs }, values) =>
  inputs.flatMap(({ name, shape, fields }) =>
    shape === 'table'
      ? fields
          .filter(({ of }) => of === 'text')
          .flatMap((field) => (values[name] ?? []).map((row) => row[field.name] ?? ''))
      : [],
  );

it('has Japanese only for the sheets that there are, each under its family', () => {
  const listed = [...FAMILY_TEXTS].flatMap(([family, sheets]) => Object.keys(sheets).map((id) => `${family}/${id}`));
  expect(listed.sort()).toEqual(SUMMARIES.map(({ family, id }) => `${family}/${id}`).sort());
  expect(SHEET_IDS).toEqual(expect.arrayContaining(Object.keys(ROW_NAMES)));
});

describe.each(SUMMARIES.map(({ id, family }) => [id, family]))('%s', (id, family) => {
  it('has the Japanese of each case’s words, with every number and address, and of nothing else', async () => {
    const { definition } = (await builtIn(id)).program;
    const [english, texts] = [wordsOf(await loadCases(id)), FAMILY_TEXTS.get(family)![id]];
    expect(Object.keys(texts).sort()).toEqual([...new Set(english)].sort());
    expect(wordsOf(await loadCasesIn(definition, 'ja'))).toEqual(english.map((text) => texts[text]));
    for (const [en, ja] of Object.entries(texts)) {
      if (hasEnglish(en)) expect.soft(ja, en).toMatch(JAPANESE);
      expect.soft(numbersIn(ja), en).toEqual(expect.arrayContaining(numbersIn(en.replace('Tokai 2', '東海第二'))));
      for (const address of en.match(ADDRESS) ?? []) expect.soft(ja).toContain(address);
    }
  });

  it('names the rows of its defaults and cases in Japanese', async () => {
    const { program } = await builtIn(id);
    const namesIn = async (language) =>
      [
        valuesOf(newSheetSection(program, undefined, { language })),
        ...(await loadCasesIn(program.definition, language)).map(({ inputs }) => inputs),
      ].flatMap((values) => rowNames(program, values));
    const english = new Set((await namesIn('en')).filter(hasEnglish));
    expect(Object.keys(ROW_NAMES[id] ?? {}).sort()).toEqual([...english].sort());
    expect((await namesIn('ja')).filter(hasEnglish)).toEqual([]);
  });
});

describe('row names', () => {
  it.each(Object.keys(ROW_NAMES))('change no number of %s', async (id) => {
    const { program } = await builtIn(id);
    const numbersOf = (values) => {
      const { evaluation } = runSheet(program, values);
      return [evaluation.verdict, ...evaluation.values.flat().filter((value) => typeof value === 'number')];
    };
    const results = async (language) => [
      numbersOf(valuesOf(newSheetSection(program, undefined, { language }))),
      ...(await loadCasesIn(program.definition, language)).map(({ inputs }) => numbersOf(inputs)),
    ];
    expect(await results('ja')).toEqual(await results('en'));
  });

  it('stay as a user or an author wrote them, and confirm nothing', async () => {
    const { program } = await builtIn('support-frame-stress');
    const english = newSheetSection(program).inputs.members;
    const members = (entries, isOwn = false) =>
      newSheetSection(program, entries, { language: 'ja', isOwn }).inputs.members;
    expect(members(undefined)).toEqual({ value: expect.arrayContaining([expect.objectContaining({ part: '支柱' })]) });
    expect(members(withValues(program, { members: english.value }).entries).value).toEqual(english.value);
    expect(members(undefined, true)).toEqual(english);
  });
});
