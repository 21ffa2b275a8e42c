import { addMinutes, dayAt, type Instant } from '#core/time';
import { isInAudience } from '#features/events/domain';
import type { Objection } from '#features/marks/domain';
import { checkDocument, type Details, type DocumentType, type IdDocument } from '#features/participants/domain';
import type { DoorSitting } from './contracts';

/** Before a sitting and after it. The margin is wide, and only catches an operator who picked the wrong one. */
const MARGIN_MINUTES = 180;

export function isDoorOpen(
  { startsAt, endsAt, cancelled }: Pick<DoorSitting, 'startsAt' | 'endsAt' | 'cancelled'>,
  at: Instant,
): boolean {
  return !cancelled && addMinutes(startsAt, -MARGIN_MINUTES) <= at && at <= addMinutes(endsAt, MARGIN_MINUTES);
}

export interface Arrival {
  document: IdDocument;
  details: Details;
  at: Instant;
  /** A pass's programme, where that is known. A device can't tell. */
  programmeId?: string;
}

/** What speaks against letting someone in, on the server and on a device with no network alike. */
export function objectionsTo(
  { document, details, at, programmeId }: Arrival,
  sitting: DoorSitting,
  { types, zone }: { types: readonly DocumentType[]; zone: string },
): Objection[] {
  const isForeign =
    document.type === 'pass' && (!sitting.programmeId || sitting.programmeId !== (programmeId ?? sitting.programmeId));
  const applies: Record<Objection, boolean> = {
    closed: !isDoorOpen(sitting, at),
    invalid: checkDocument(document, types) === 'invalid',
    audience: isForeign || !isInAudience(sitting, details, dayAt(at, zone)),
    full: sitting.admitted >= (sitting.capacity ?? Infinity),
  };

  return (Object.keys(applies) as Objection[]).filter((objection) => applies[objection]);
}
