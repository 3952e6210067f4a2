import * as z from 'zod/mini';

// The security policy of the page forbids the code that zod would otherwise generate.
z.config({ jitless: true });

export const optional = z.optional;
export const word = optional(z.string());
export const named = <T extends z.ZodMiniType>(value: T): z.ZodMiniRecord<z.ZodMiniString<string>, T> =>
  z.record(z.string(), value);

/** An id can stand in a formula and in an address. */
export const idSchema = z.string().check(z.regex(/^[A-Za-z]\w{0,31}$/));
