import { z } from 'zod';
import { id } from '#core/fields';
import { MAX_COLUMNS, MAX_ROWS } from './arrange';

const seat = z.object({
  personId: id,
  row: z.number().int().min(0).lt(MAX_ROWS),
  column: z.number().int().min(0).lt(MAX_COLUMNS),
});
export type Seat = z.infer<typeof seat>;

export const seating = z.object({
  groupId: id.nullable().describe('Null for the sessions of the whole class.'),
  seats: z
    .array(seat)
    .max(MAX_ROWS * MAX_COLUMNS)
    .describe('Counted from 0, at the front left.'),
});
export type Seating = z.infer<typeof seating>;
