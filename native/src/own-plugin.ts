import type { PluginListenerHandle } from '@capacitor/core';
import type { ShellNotice } from '../../src/core/shell';

export interface RangedBeacon {
  uuid: string;
  major: number;
  minor: number;
  rssi: number;
}

interface Events {
  /** A student has subscribed to the outbox. */
  peerOpened: { peer: string; chunkBytes: number };
  peerWrote: { peer: string; bytes: string };
  peerClosed: { peer: string };
  /** iOS, about once a second. */
  beaconRanged: RangedBeacon;
}

/** AdsumPlugin.java and AdsumPlugin.swift. Bytes travel as base64, and a refusal's code is the name of a DOMException. */
export interface OwnPlugin {
  createKey(options: { id: string }): Promise<{ bytes: string }>;
  sign(options: { id: string; text: string }): Promise<{ bytes: string }>;
  removeKey(options: { id: string }): Promise<void>;

  openDesk(options: { service: string; inbox: string; outbox: string }): Promise<void>;
  /** Android sends the company and the bytes, iOS the name. */
  advertise(options: { company: number; bytes: string; name: string }): Promise<void>;
  /** Resolves when the system is ready for the next. */
  sendToPeer(options: { peer: string; bytes: string }): Promise<void>;
  dropPeer(options: { peer: string }): Promise<void>;
  closeDesk(): Promise<void>;

  startRunning(notice: ShellNotice): Promise<void>;
  stopRunning(): Promise<void>;

  /** iOS. Replaces the UUIDs that are ranged. */
  rangeBeacons(options: { uuids: string[] }): Promise<void>;

  /** Android. Without a key it stops. */
  offerPass(options: { keyId?: string; clockOffsetMs?: number }): Promise<void>;
  /** Android. */
  setKiosk(options: { isOn: boolean }): Promise<void>;

  addListener<Name extends keyof Events>(
    name: Name,
    listener: (event: Events[Name]) => void,
  ): Promise<PluginListenerHandle>;
}
