export const STATUSES = ['present', 'absent', 'late', 'very-late', 'not-applicable', 'excused', 'exempt'] as const;
export type Status = (typeof STATUSES)[number];

/** The person was there, on time or not. */
export function isAttending(status: Status | null | undefined): boolean {
  return status === 'present' || status === 'late' || status === 'very-late';
}

export type Tone = 'green' | 'red' | 'yellow' | 'orange' | 'blue' | 'purple' | 'grey';

/** The same colours on screen and on paper. */
export const STATUS_TONES: Record<Status, Tone> = {
  present: 'green',
  absent: 'red',
  late: 'yellow',
  'very-late': 'orange',
  'not-applicable': 'grey',
  excused: 'blue',
  exempt: 'purple',
};

export function countStatuses(statuses: readonly (Status | null)[]): Record<Status, number> {
  const counts = Object.fromEntries(STATUSES.map((status) => [status, 0])) as Record<Status, number>;
  for (const status of statuses) if (status) counts[status] += 1;

  return counts;
}
