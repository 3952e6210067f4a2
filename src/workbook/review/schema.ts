import * as z from 'zod/mini';

export const reviewSchema = z.strictObject({});
export const auditSchema = z.strictObject({});
