import type { Radio } from './radio';
import type { Instant } from './time';

export interface ShellNotice {
  title: string;
  text: string;
}

/** P-256 keys that never leave the phone's key store. */
export interface KeyStore {
  /** Returns the public key's SPKI. */
  create(id: string): Promise<Uint8Array>;
  /** ECDSA with SHA-256 over the text in UTF-8. Returns DER. */
  sign(id: string, text: string): Promise<Uint8Array>;
  remove(id: string): Promise<void>;
}

/** What the Android and iOS apps add to the browser. They set `globalThis.adsumShell` before the app's script runs. */
export interface Shell {
  platform: 'android' | 'ios';
  radio: Radio;
  keys: KeyStore;
  /** In the system's protected storage. Null removes one. */
  readSecret(name: string): Promise<string | null>;
  writeSecret(name: string, value: string | null): Promise<void>;
  /** Keeps the app's timers and radio going with the screen off, under this notice. Null ends that. */
  keepRunning(notice: ShellNotice | null): Promise<void>;
  notify(notice: ShellNotice): Promise<void>;
  /** Replaces all that are planned. They show whether or not the app runs. */
  remind(reminders: readonly (ShellNotice & { at: Instant })[]): Promise<void>;
  /** Offers it to other apps, since a web view downloads nothing. */
  saveFile(name: string, bytes: Uint8Array): Promise<void>;
  /** Android: answers NFC readers with a pass signed by this key, also while the app is closed. Null ends that. */
  offerPass?(pass: { keyId: string; clockOffsetMs: number } | null): Promise<void>;
  /** Android: becomes the home screen, and locks the device to the app. */
  setKiosk?(isOn: boolean): Promise<void>;
}

export function currentShell(): Shell | undefined {
  return (globalThis as { adsumShell?: Shell }).adsumShell;
}
