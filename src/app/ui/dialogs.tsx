import { type ReactNode, Suspense } from 'react';
import { create } from 'zustand';
import { Boundary } from './Boundary';

const useDialog = create<{ content?: ReactNode }>(() => ({}));

/** Opens a dialog that outlives the menu from which it was called. It sees the open workbook, if there is one. */
export function showDialog(content: ReactNode): void {
  useDialog.setState({ content });
}

export function closeDialog(): void {
  useDialog.setState({ content: undefined });
}

addEventListener('hashchange', closeDialog);

export function DialogHost(): ReactNode {
  const content = useDialog((state) => state.content);
  return (
    <Boundary resetOn={content}>
      <Suspense>{content}</Suspense>
    </Boundary>
  );
}
