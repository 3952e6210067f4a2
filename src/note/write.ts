import type { NoteDocument } from './document';

export type DocumentFormat = 'html' | 'docx';

export const MEDIA_TYPES = {
  html: 'text/html',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  zip: 'application/zip',
} as const;

export async function writeDocument(note: NoteDocument, format: DocumentFormat): Promise<Uint8Array> {
  if (format === 'docx') return (await import('./word/write')).writeWord(note);
  return new TextEncoder().encode((await import('./html/write')).writeHtml(note));
}
