// Bluetooth Low Energy as the app needs it. The shells implement it, and so does the simulated air of the tests.

/** What a teacher's phone offers over GATT. */
export const DESK = {
  service: 'ad50a001-6d1c-4f0b-9b53-0c7a1e5d2f10',
  /** Students write to it, with response. */
  inbox: 'ad50a002-6d1c-4f0b-9b53-0c7a1e5d2f10',
  /** It notifies one student at a time. */
  outbox: 'ad50a003-6d1c-4f0b-9b53-0c7a1e5d2f10',
  /** The id that is kept for use without a registered one. */
  company: 0xffff,
};

export interface Advertisement {
  deviceId: string;
  /** In dBm. Zero or more means that it could not be measured. */
  rssi: number;
  /** As on the air: structures of length, type and data. Where a system gives only the parts, they are joined again. */
  bytes: Uint8Array;
}

/** Phones in the background may scan only for what they name. iOS finds iBeacons by their UUIDs alone. */
export type Wanted = { kind: 'desks' } | { kind: 'beacons'; uuids: readonly string[] };

/** One connection, from either end. Chunks arrive in order, but one may be lost. */
export interface Pipe {
  /** The MTU less 3, and so at least 20. */
  chunkBytes: number;
  send(chunk: Uint8Array): Promise<void>;
  /** Null says that the connection has ended. Chunks that came before this call are delivered first. */
  listen(onChunk: (chunk: Uint8Array | null) => void): void;
  close(): void;
}

export interface Desk {
  /** Replaces the token of 6 bytes beside the service's UUID: as the company's data, or on iOS as a name in base64url. */
  advertise(token: Uint8Array): Promise<void>;
}

/**
 * `scan` and `serve` ask for permission, resolve once they run, and run until the signal. They reject with an error
 * named `NotAllowedError` without permission, `InvalidStateError` with Bluetooth off, or `NotSupportedError`.
 */
export interface Radio {
  /** Several may run at once. */
  scan(wanted: Wanted, onHeard: (advertisement: Advertisement) => void, signal: AbortSignal): Promise<void>;
  /** Resolves once it has subscribed to the outbox. The signal ends the attempt, or the connection. */
  connect(deviceId: string, signal: AbortSignal): Promise<Pipe>;
  serve(onPipe: (pipe: Pipe) => void, signal: AbortSignal): Promise<Desk>;
}
