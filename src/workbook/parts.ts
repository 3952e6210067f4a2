import * as z from 'zod/mini';

export { named, optional, word } from '../sheet/schema';

/** An id can stand in a formula and in an address. */
export const idSchema = z.string().check(z.regex(/^[A-Za-z]\w{0,31}$/));
