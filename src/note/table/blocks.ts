import type { NoteContext } from '../context';
import type { Block } from '../document';

/** What stands under the heading of the case table `id`. */
export const caseTableBlocks: (context: NoteContext, id: string) => Block[] | Promise<Block[]> = () => [];

/** The pinned sweeps of the sheet `id`, which follow its charts. */
export const sweepBlocks: (context: NoteContext, id: string) => Block[] | Promise<Block[]> = () => [];
