import type { KeyboardEvent } from 'react';

/** Where a key leads from a cell, as [rows down, columns right]. Sideways it first runs through the cell's text. */
export function moveOf({
  key,
  shiftKey,
  altKey,
  currentTarget: cell,
}: KeyboardEvent<HTMLElement>): [number, number] | undefined {
  if (key === 'Enter') return [shiftKey ? -1 : 1, 0];
  if (shiftKey || altKey) return undefined;
  const text = cell instanceof HTMLInputElement ? cell : undefined;
  if (text && (key === 'ArrowUp' || key === 'ArrowDown')) return [key === 'ArrowUp' ? -1 : 1, 0];
  if (key === 'ArrowLeft' && (!text || text.selectionEnd === 0)) return [0, -1];
  if (key === 'ArrowRight' && (!text || text.selectionStart === text.value.length)) return [0, 1];
  return undefined;
}

export function focusCell(grid: HTMLElement | null, row: number, column: number): void {
  const cell = grid?.querySelector<HTMLElement>(`[data-cell="${row} ${column}"]`);
  cell?.focus();
  if (cell instanceof HTMLInputElement) cell.select();
}
