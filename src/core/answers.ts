import { z } from 'zod';
import { reason } from './fields';

// Shapes and media types that many routes answer with.

export const CSV = 'text/csv';
export const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
export const PDF = 'application/pdf';

export const named = z.object({ id: z.string(), name: z.string() });

/** The rows of a file that an import passed over. */
export const skippedRows = z.array(z.object({ row: z.number(), reason }));

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; hasMore: z.ZodBoolean }> {
  return z.object({ items: z.array(item), hasMore: z.boolean() });
}
