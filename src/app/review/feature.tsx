import type { Feature } from '../workbook/feature';

export const review: Feature = {};
