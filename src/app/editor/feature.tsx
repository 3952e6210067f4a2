import type { Feature } from '../workbook/feature';

export const editor: Feature = {};
