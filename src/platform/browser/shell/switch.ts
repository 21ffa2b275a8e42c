import { type Signal, signal } from '#platform/browser/state';

/** A choice that belongs to the phone, and is off until its owner makes it. */
export function phoneSwitch(name: string): Signal<boolean> {
  const key = `adsum.${name}`;
  const isOn = signal(globalThis.localStorage?.getItem(key) === 'yes');

  isOn.subscribe(() => localStorage.setItem(key, isOn.get() ? 'yes' : 'no'));

  return isOn;
}
