/** What a device holds of one class. */
export interface Cursor {
  epoch: string;
  /** The site's revision when its snapshot was last compared. */
  revision: number;
  snapshotHash: string;
  /** Whether it holds everyone's entries, or a student's own. */
  scope: string;
  /** The size of the log that it has seen. */
  position: number;
}

export function writeCursor({ epoch, revision, snapshotHash, scope, position }: Cursor): string {
  return [epoch, revision, snapshotHash, scope, position].join('.');
}

/** Nothing when the cursor is of no use any more, so that the device starts afresh. */
export function readCursor(text: string, current: Pick<Cursor, 'epoch' | 'scope' | 'position'>): Cursor | undefined {
  const [epoch = '', revision, snapshotHash = '', scope = '', position] = text.split('.');
  const cursor = { epoch, revision: Number(revision), snapshotHash, scope, position: Number(position) };
  const isInLog = /^\d+$/.test(position ?? '') && cursor.position <= current.position;
  const isUsable = epoch === current.epoch && scope === current.scope && isInLog;

  return isUsable ? cursor : undefined;
}
