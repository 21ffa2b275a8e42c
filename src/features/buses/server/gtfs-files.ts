import { Problem } from '#core/problem';
import { normalized } from '#core/text';
import type { Day } from '#core/time';
import { filesByName, namedRows, unzip } from '#platform/server/tables';
import { BUS_LIMITS, busProblem } from '../domain';

/** A column that the row or the file lacks is empty. */
export type GtfsRow = (column: string) => string;

/** Reads one file of a feed. If it is to have columns, it must be there. */
export type GtfsFiles = (name: string, ...required: string[]) => GtfsRow[];

export async function openGtfs(archive: Buffer): Promise<GtfsFiles> {
  const unpacked = await unzip(archive).catch((error) => {
    throw error instanceof Problem && error.code === 'table-damaged' ? busProblem('gtfs-not-zip') : error;
  });
  const files = filesByName(unpacked);

  return (name, ...required) => {
    const bytes = files.get(`${name}.txt`);
    const { missing, rows } = namedRows(bytes, required);
    if (missing) throw busProblem('gtfs-lacks', { name: bytes?.length ? `${missing} (${name}.txt)` : `${name}.txt` });

    const all: GtfsRow[] = [];
    for (const row of rows)
      if (all.push(row) > BUS_LIMITS.rows)
        throw busProblem('gtfs-too-large', { limit: BUS_LIMITS.rows, name: `${name}.txt` });

    return all;
  };
}

function invalid(row: GtfsRow, name: string): never {
  throw busProblem('gtfs-bad-value', { name, value: row(name).slice(0, 40) });
}

export function numberIn(row: GtfsRow, column: string, least: number, most = Infinity): number {
  const number = Number(normalized(row(column), 'NFKC').replace(',', '.').replace('−', '-') || Number.NaN);

  return number >= least && number <= most ? number : invalid(row, column);
}

/** Hours may pass 24, for a trip that runs on after midnight. */
export function secondsIn(row: GtfsRow, column: string): number {
  const [, hours, minutes, seconds = 0] =
    row(column).match(/^(\d{1,2}):([0-5]\d)(?::([0-5]\d))?$/) ?? invalid(row, column);
  const total = 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds);

  return total <= 60 * BUS_LIMITS.minutes ? total : invalid(row, column);
}

/** Feeds write "for ever" as a far year, which is brought within those that the API takes. */
export function dayIn(row: GtfsRow, column: string): Day {
  const day = row(column).replace(/^(\d{4})-?(\d\d)-?(\d\d)$/, '$1-$2-$3');
  if (new Date(day).toJSON()?.slice(0, 10) !== day) invalid(row, column);

  return ['1900-01-01', day, '2199-12-31'].sort()[1] as Day;
}
