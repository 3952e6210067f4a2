import { runSheet } from '../sheet/run';
import type { Drawing } from './figures/kit/drawing';
import { drawFigure } from './figures/kit/figure';
import { loadBuiltIn } from './load';

export async function thumbnailOf(id: string): Promise<Drawing | undefined> {
  const sheet = await loadBuiltIn(id);
  return sheet?.figure && drawFigure(sheet.figure, runSheet(sheet.program).evaluation);
}
