const CONTROLS = 'a[href], button, input, select, textarea, summary';

/** An element around the focused one, and the child that stood before the way down to it. */
interface Place {
  readonly parent: Element;
  readonly after: Element | null;
}

export function focusContent({ preventScroll = true } = {}): void {
  const main = document.querySelector('main');
  main?.setAttribute('tabindex', '-1');
  main?.focus({ preventScroll });
}

/** Innermost first, and short of `main`. */
function placesOf(element: Element): Place[] {
  const parent = element.parentElement;
  if (!parent || parent.matches('main, #root')) return [];
  return [{ parent, after: element.previousElementSibling }, ...placesOf(parent)];
}

function isUsable(element: Element): boolean {
  return !element.matches(':disabled') && element.getClientRects().length > 0;
}

/** The control that now stands in a place, or else the last one before it. */
function controlAt({ parent, after }: Place): HTMLElement | undefined {
  if (!parent.isConnected) return undefined;
  const controls = [...parent.querySelectorAll<HTMLElement>(CONTROLS)];
  const follows = (control: Element): boolean =>
    !after?.isConnected ||
    (!after.contains(control) && !!(after.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING));
  return controls.find((control) => follows(control) && isUsable(control)) ?? controls.findLast(isUsable);
}

/**
 * For whoever works by keyboard: a followed link leads to the content, and a control that goes away or is disabled
 * hands the focus to its neighbour. A pointer's user is left alone, since a focused field raises a phone's keyboard.
 */
export function keepFocus(): void {
  let held: { element: Element; places: Place[]; address: string } | undefined;
  let isByKeyboard = false;
  const hold = (): void => {
    const element = document.activeElement;
    if (element && element !== document.body) held = { element, places: placesOf(element), address: location.hash };
  };
  const recover = (): void => {
    if (!held || !isByKeyboard || ![document.body, held.element].includes(document.activeElement!)) return;
    if (isUsable(held.element)) return;
    for (const place of held.address === location.hash ? held.places : []) {
      const control = controlAt(place);
      if (control) return control.focus();
    }
    focusContent();
  };
  // Not at once: the page may place the focus itself, and the key that is still down must not press the next control.
  let timer: ReturnType<typeof setTimeout> | undefined;
  const observer = new MutationObserver(() => {
    timer ??= setTimeout(() => {
      timer = undefined;
      recover();
    });
  });
  const onKeyDown = (): void => {
    if (!isByKeyboard)
      observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled'] });
    isByKeyboard = true;
    hold();
  };
  const onPointerDown = (): void => {
    isByKeyboard = false;
    held = undefined;
    observer.disconnect();
  };
  addEventListener('keydown', onKeyDown, true);
  addEventListener('pointerdown', onPointerDown, true);
  addEventListener('focusin', hold);
  addEventListener('hashchange', () => isByKeyboard && document.activeElement?.matches('a[href]') && focusContent());
}
