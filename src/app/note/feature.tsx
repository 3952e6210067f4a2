import type { Feature } from '../workbook/feature';

export const note: Feature = {};
