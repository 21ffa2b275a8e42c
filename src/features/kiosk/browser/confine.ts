/** Keys that leave or reload a page. A browser keeps some for itself, which only locking the device takes away. */
function isWayOut({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || (altKey && key.startsWith('Arrow')) || /^(F\d+|Browser\w+)$/.test(key);
}

/** A browser goes full screen, and lets a page add to the history, only in answer to a touch. */
function onTouch(): void {
  if (!history.state?.isKiosk) history.pushState({ isKiosk: true }, '', '/');
  if (!document.fullscreenElement && !document.querySelector('dialog[open]'))
    document.documentElement.requestFullscreen?.({ navigationUI: 'hide' }).catch(() => {});
}

/** Does what a page can to keep people in it. */
export function confine(): void {
  addEventListener('click', onTouch, { capture: true });
  addEventListener('popstate', () => history.forward());
  addEventListener('keydown', (event) => isWayOut(event) && event.preventDefault());
  for (const type of ['contextmenu', 'dragstart', 'drop']) addEventListener(type, (event) => event.preventDefault());
}
