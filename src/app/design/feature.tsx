import type { Feature } from '../workbook/feature';

export const design: Feature = {};
