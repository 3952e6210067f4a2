import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';

interface Props {
  readonly label: ReactNode;
  /** For a label that is only a sign. */
  readonly name?: string;
  readonly className?: string;
  /** Buttons and links; a click on one closes the menu. */
  readonly children: ReactNode;
}

export function Menu({ label, name, className, children }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const element = useRef<HTMLSpanElement>(null);
  const list = useRef<HTMLSpanElement>(null);
  const close = (): void => {
    setOpen(false);
    element.current?.querySelector('button')?.focus({ preventScroll: true });
  };
  useEffect(() => {
    if (!isOpen) return undefined;
    const leave = ({ target }: Event): unknown => element.current?.contains(target as Node) || setOpen(false);
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin']) addEventListener(type, leave, listening);
    return () => listening.abort();
  }, [isOpen]);
  useLayoutEffect(() => {
    const overhang = list.current ? 8 - list.current.getBoundingClientRect().left : 0;
    if (overhang > 0) list.current!.style.right = `${-overhang}px`;
  }, [isOpen]);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isOpen || !['Escape', 'ArrowDown', 'ArrowUp'].includes(event.key)) return;
    event.preventDefault();
    const items = [...element.current!.querySelectorAll<HTMLElement>('a, button:enabled')];
    if (event.key === 'Escape') close();
    else
      items
        .at((items.indexOf(event.target as HTMLElement) + (event.key === 'ArrowDown' ? 1 : -1)) % items.length)
        ?.focus();
  };
  return (
    <span className="menu" ref={element} onKeyDown={onKeyDown}>
      <button
        className={className}
        aria-label={name}
        title={name}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {label}
      </button>
      {isOpen && (
        <span className="menu-list" ref={list} onClick={close}>
          {children}
        </span>
      )}
    </span>
  );
}
