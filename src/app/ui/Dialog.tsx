import { type ReactNode, useEffect, useId, useRef } from 'react';
import { useText } from '../language';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly wide?: boolean;
  readonly children: ReactNode;
}

/** Modal. The focus starts on the element marked `data-autofocus`, and returns to where it was. */
export function Dialog({ title, onClose, wide, children }: Props): ReactNode {
  const t = useText();
  const id = useId();
  const element = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    element.current!.showModal();
    element.current!.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => opener?.focus({ preventScroll: true });
  }, []);
  return (
    <dialog ref={element} className={wide ? 'wide' : undefined} aria-labelledby={id} onClose={onClose}>
      <div className="dialog-head">
        <h2 id={id}>{title}</h2>
        <button className="plain" aria-label={t('Close', '閉じる')} onClick={onClose}>
          ✕
        </button>
      </div>
      {children}
    </dialog>
  );
}
