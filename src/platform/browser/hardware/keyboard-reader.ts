import type { CardReader } from './card-reader';
import { burstText, type Keystroke, LONGEST_GAP_MS } from './keystrokes';

const ENDINGS = ['Enter', 'Tab'];

/** Returns the function that takes out of a field what is typed into it from now on. */
function remember(field: EventTarget | null): () => void {
  if (!(field instanceof HTMLInputElement || field instanceof HTMLSelectElement)) return () => {};
  const { value } = field;

  return () => {
    // React hears only of a value that went past its own setter.
    Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
    field.dispatchEvent(new Event(field instanceof HTMLSelectElement ? 'change' : 'input', { bubbles: true }));
  };
}

/** A USB or Bluetooth reader that types. It is told from a person by its speed, so no field needs the focus. */
export const keyboardReader: CardReader = {
  async listen(onRead, signal) {
    let keys: Keystroke[] = [];
    let restoreField = (): void => {};
    let silence: ReturnType<typeof setTimeout> | undefined;
    let lastReadAt = -Infinity;

    function finish(): void {
      const typed = burstText(keys);
      if (typed) lastReadAt = keys.at(-1)?.timeStamp ?? 0;

      clearTimeout(silence);
      keys = [];
      if (!typed || signal.aborted) return;

      restoreField();
      onRead({ typed });
    }

    function onKey(event: KeyboardEvent): void {
      // The event's own time, since a busy page handles several keys at once.
      const isHurried = event.timeStamp - (keys.at(-1)?.timeStamp ?? -Infinity) <= LONGEST_GAP_MS;

      if (ENDINGS.includes(event.key)) {
        finish();

        // A reader's Enter, and any second one, must not press the button that has the focus.
        if (event.timeStamp - lastReadAt > 2 * LONGEST_GAP_MS) return;
        event.preventDefault();
        event.stopPropagation();
      }

      if (event.key?.length !== 1 || event.repeat || event.ctrlKey || event.metaKey) return;

      if (!isHurried) {
        finish();
        restoreField = remember(event.target);
      } else if (!(event.target instanceof HTMLInputElement)) {
        event.preventDefault();
      }

      keys.push(event);
      clearTimeout(silence);
      silence = setTimeout(finish, 1.5 * LONGEST_GAP_MS);
    }

    addEventListener('keydown', onKey, { capture: true, signal });
  },
};
