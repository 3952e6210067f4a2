import type { NoteContext } from '../context';
import type { Block } from '../document';

/** What stands under the heading "Review record"; nothing, for a workbook without one. */
export const reviewAppendix: (context: NoteContext) => Block[] | Promise<Block[]> = () => [];
