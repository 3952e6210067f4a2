/** What an edition must not contain. */
export interface Withheld {
  /** False for the full edition, and where nothing is marked. */
  readonly any: boolean;
  /** `owner` is a section's id or `shared`; `name` an input, a step, `rows.l`, `solver.result` or a shared input's id. */
  has(owner: string, name: string): boolean;
  /** Whether the value is withheld or is computed from one that is, released or not. */
  touches(owner: string, name: string): boolean;
  /** A user's free text, with each number that spells a withheld value replaced by `BLANK_TEXT`. */
  scrub(text: string): string;
}

export const BLANK_TEXT = '□□□';

export const NOTHING_WITHHELD: Withheld = {
  any: false,
  has: () => false,
  touches: () => false,
  scrub: (text) => text,
};
