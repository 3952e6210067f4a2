import { fault } from '../../message/problem';
import type { NoteContext } from '../context';

export const writeExcel: (context: NoteContext) => Promise<Uint8Array> = () =>
  Promise.reject(fault('Excel is not available.', 'Excel は使えません。'));
