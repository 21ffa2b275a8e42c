import { clipped } from '#core/fields';
import type { Status } from '#core/status';
import { STATUSES } from '#core/status';
import { STATUS_WORDS } from '#core/status-words';
import { fold } from '#core/text';
import type { MarkImport } from './contracts';

/** Moodle's acronyms in English and Spanish, and the words that they stand for. */
const MOODLE_WORDS: Partial<Record<Status, string[]>> = {
  late: ['r', 'retraso', 'retardo'],
  excused: ['fj', 'falta justificada', 'justificada'],
  absent: ['f', 'fi', 'falta', 'falta injustificada'],
};

const KNOWN = new Map(
  STATUSES.flatMap((status) =>
    [
      status,
      ...(MOODLE_WORDS[status] ?? []),
      ...Object.values(STATUS_WORDS).flatMap((words) => Object.values(words[status])),
    ].map((word) => [fold(word), status] as const),
  ),
);

export interface StatusReader {
  /** `share` is the part of the session's points that it earned, where the file says. */
  read(text: string, share?: number): Status | undefined;
  seen(): MarkImport['words'];
}

function guess(word: string, share?: number): Status | undefined {
  const known = KNOWN.get(word);

  // A school may have made A stand for "attended".
  if (share === 1 && (!known || known === 'absent')) return 'present';

  return known ?? (share === 0 ? 'absent' : undefined);
}

export function statusReader(chosen: readonly string[] = []): StatusReader {
  const own = new Map(
    chosen.map((pair) => pair.split('=')).map(([word = '', status]) => [fold(word), status as Status]),
  );
  const seen = new Map<string, MarkImport['words'][number]>();

  return {
    read(written, share) {
      const text = clipped(written.replace(/[,=]|\.$/g, ' '), 40);
      const status = own.get(fold(text)) ?? guess(fold(text), share);
      if (seen.size < 30) seen.set(fold(text), { text, status: status ?? null });

      return status;
    },
    seen: () => [...seen.values()],
  };
}
