import * as z from 'zod/mini';

/** How the note is set. It is outside the fingerprint. */
export const noteOptionsSchema = z.strictObject({});
