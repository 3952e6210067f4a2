import type { PlainTable } from '../cells';

export type TableFormat = 'csv' | 'xlsx';

/** The file's bytes, in pieces. */
export async function writeTable(table: PlainTable, format: TableFormat): Promise<Uint8Array<ArrayBuffer>[]> {
  return format === 'csv' ? (await import('./csv')).writeCsv(table) : (await import('./xlsx')).writeXlsx(table);
}
