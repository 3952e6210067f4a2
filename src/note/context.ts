import type { Text } from '../message/text';
import type { Calculated } from '../workbook/outcome';
import type { NoteSettings } from './settings';
import type { Withheld } from './withheld';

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
