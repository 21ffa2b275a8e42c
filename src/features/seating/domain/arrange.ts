import type { Seat } from './contracts';

export const MAX_ROWS = 100;
export const MAX_COLUMNS = 30;

const USUAL_COLUMNS = 5;

type Place = Omit<Seat, 'personId'>;

const keyOf = ({ row, column }: Place): string => `${row} ${column}`;

/** Everyone keeps their saved seat. The others fill the rows behind, so the gaps that were left on purpose stay. */
export function seatEveryone(personIds: readonly string[], saved: readonly Seat[]): Seat[] {
  const wanted = new Set(personIds);
  const kept = [
    ...new Map(saved.filter(({ personId }) => wanted.delete(personId)).map((seat) => [keyOf(seat), seat])).values(),
  ];

  const seated = new Set(kept.map(({ personId }) => personId));
  const width = Math.max(
    USUAL_COLUMNS,
    Math.ceil(personIds.length / (MAX_ROWS / 2)),
    ...kept.map(({ column }) => column + 1),
  );
  const firstRow = Math.max(0, ...kept.map(({ row }) => row + 1));

  const rest = personIds.filter((id) => !seated.has(id));

  return [
    ...kept,
    ...rest.map((personId, place) => ({ personId, row: firstRow + Math.floor(place / width), column: place % width })),
  ];
}

/** Whoever sat there takes the mover's seat. A place outside the room changes nothing. */
export function moveSeat(seats: readonly Seat[], personId: string, { row, column }: Place): Seat[] {
  const from = seats.find((seat) => seat.personId === personId);
  if (!from || row < 0 || column < 0 || row >= MAX_ROWS || column >= MAX_COLUMNS) return [...seats];

  return seats.map((seat) => {
    if (seat === from) return { personId, row, column };

    return keyOf(seat) === keyOf({ row, column }) ? { ...from, personId: seat.personId } : seat;
  });
}
