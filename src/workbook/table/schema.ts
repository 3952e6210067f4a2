import * as z from 'zod/mini';
import { idSchema, word } from '../parts';

export const sweepSchema = z.strictObject({});
export const tableSectionSchema = z.strictObject({ type: z.literal('table'), id: idSchema, name: word });

export type TableSection = z.infer<typeof tableSectionSchema>;
