import { Problem, type Reason } from '#core/problem';
import type { Table } from '#core/table';

/** A sheet that can't be imported still says how it was read, so that another sheet or encoding can be picked. */
export function previewOf<Result>(
  table: Table,
  rehearsal: Promise<Result>,
): Promise<Table & { result: Result | null; refusal: Reason | null }> {
  return rehearsal.then(
    (result) => ({ ...table, result, refusal: null }),
    (error) => (error instanceof Problem ? { ...table, result: null, refusal: error.reason } : Promise.reject(error)),
  );
}
