import { Problem, type Reason } from '#core/problem';
import type { Table } from '#core/table';
import { tableProblem } from '#core/table-problems';
import { workerQueue } from '../workers';

export type Sheet = Pick<Table, 'sheets' | 'sheet' | 'rows'>;

export interface WorkbookRequest {
  /** The bytes of a binary workbook, or the text of an XML one. */
  workbook: Uint8Array | string;
  sheet: string | undefined;
}

export type WorkbookAnswer = Sheet | { status: number; reason: Reason };

const BUDGET = { megabytes: 1024, seconds: 60 };

const parse = workerQueue<WorkbookRequest, WorkbookAnswer>('workbook-worker', import.meta.url);

export async function readWorkbook(workbook: Uint8Array | string, sheet?: string, budget = BUDGET): Promise<Sheet> {
  const outcome = await parse({ workbook, sheet }, budget);
  if ('exceeded' in outcome)
    throw outcome.exceeded === 'seconds'
      ? tableProblem('table-too-slow', { seconds: budget.seconds })
      : tableProblem('table-out-of-memory');

  const { answer } = outcome;
  if ('reason' in answer) throw new Problem(answer.status, answer.reason);

  return answer;
}
