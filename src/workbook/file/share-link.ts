import type { Workbook } from '../schema';
import { BrokenLink, pack, unpack } from './packing';
import { restoreWorkbook } from './restore';
import { damagedText, tidied } from './text';

/** Beyond this, mail programs and chat tools start to cut links. */
export const LONGEST_MAILED_LINK = 2000;
/** Browsers refuse addresses from about this length. */
export const LONGEST_LINK = 1_000_000;

/** The whole workbook stands in the fragment, which a browser sends to no server. */
export function linkTo(workbook: Workbook, base: string): string {
  return `${base.split('#')[0]}#/link/${pack(tidied(workbook))}`;
}

/** The packed part of a whole link; undefined for any other text. */
export function payloadOf(link: string): string | undefined {
  return /#\/link\/([^/]*)/.exec(link)?.[1];
}

export function readLinkPayload(payload: string): Workbook {
  try {
    return restoreWorkbook(unpack(payload));
  } catch (error) {
    throw error instanceof BrokenLink ? damagedText(error.text, error.unpacked) : error;
  }
}
