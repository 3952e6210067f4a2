import { say, type Text } from '../message/text';
import { digest, fingerprintOf, shortDigest } from '../workbook/fingerprint';
import { SHARED } from '../workbook/links/references';
import type { Calculated } from '../workbook/outcome';
import type { Section } from '../workbook/schema';
import { isIssued } from '../workbook/sign-off';
import { withCompleteTables } from '../workbook/table/calculate';
import type { NoteSettings } from './settings';
import { NOTHING_WITHHELD, type Withheld, withheldIn } from './withheld';

/** What every part of a note is built from. */
export interface NoteContext {
  readonly calculated: Calculated;
  readonly settings: NoteSettings;
  readonly withheld: Withheld;
  /** That of this edition. */
  readonly fingerprint: string;
  /** In the note's language. */
  readonly say: (text: Text | undefined) => string;
  readonly t: (en: string, ja: string) => string;
}

/** Covers only what the public edition shows, so that no guess at a withheld value can be tested against it. */
function publicFingerprint({ workbook, sheets }: Calculated, { has, scrub }: Withheld): string {
  const shown = (section: Section): unknown => {
    if (section.type !== 'sheet') return section.type === 'text' ? section.lines.map(scrub) : section.id;
    const { method, cases } = sheets.get(section.id)!;
    const { inputs, definition } = method.program;
    const open = inputs.filter(({ name }) => !has(section.id, name));
    const typed = cases.map(({ entries }) =>
      open.map(({ name, filled }) => {
        const { value, unit, link, override } = entries.inputs[name] ?? {};
        // What was typed before a link or a pick is still stored, and is not shown.
        return link ?? ((filled && !override && entries.picks[filled.picker]) || [value, unit]);
      }),
    );
    const formulas = Object.values(definition.steps ?? {}).map(({ formula }) => formula ?? '');
    return [section.id, section.sheet, section.version, typed, formulas, definition.checks?.map(({ test }) => test)];
  };
  const block = Object.values(workbook.block)
    .map((text = '') => scrub(text))
    .sort();
  const shared = workbook.shared.map(({ id, value }) => [id, has(SHARED, id) ? '' : value]);
  return shortDigest(digest({ edition: 'public', block, shared, sections: workbook.sections.map(shown) }));
}

export function noteContext(given: Calculated, settings: NoteSettings): NoteContext {
  const calculated = withCompleteTables(given);
  const { language, isPublic } = settings;
  const withheld = isPublic ? withheldIn(calculated, settings) : NOTHING_WITHHELD;
  return {
    calculated,
    settings,
    withheld,
    fingerprint: isPublic ? publicFingerprint(calculated, withheld) : fingerprintOf(calculated.workbook),
    say: (text) => say(text, language),
    t: (en, ja) => (language === 'en' ? en : ja),
  };
}

export function omittedSections({ calculated, settings }: NoteContext): Section[] {
  return calculated.workbook.sections.filter(({ id }) => settings.omitted.includes(id));
}

/** What every page says of the note's standing; empty for a whole, issued note in which nothing fails. */
export function stampOf(context: NoteContext): string {
  const { calculated, settings, t } = context;
  const { workbook, verdict } = calculated;
  const words = [
    workbook.trial
      ? t('TRIAL: NOT THE AUTHOR’S VALUES', '試算（作成者の値ではない）')
      : !isIssued(workbook) && t('DRAFT', '草案（未発行）'),
    verdict === 'fail' && t('NOT OK', 'NG あり'),
    verdict === 'error' && t('HAS ERRORS', 'エラーあり'),
    omittedSections(context).length > 0 && t('PARTIAL', '抜粋'),
    settings.isPublic && t('PUBLIC EDITION', '公開版'),
  ];
  return words.filter(Boolean).join(' · ');
}
