import type { TableRow } from '#core/table';
import { TABLE_LIMITS } from '#core/table';
import { restoreId } from '#features/rosters/domain';
import { findHeaders, rowsBelow } from './headers';

// The file from which Moodle takes the marks of one session.

export interface ListedMark {
  row: number;
  /** An id, a user name or an address. */
  who: string;
  status: string;
  scanTime: string;
}

const COLUMNS = {
  email: /^(e ?mail( address)?|correo( electronico)?|direccion de correo)$/,
  username: /^(user ?name|nombre de usuario)$/,
  number: /^(id ?number|numero de id)$/,
  user: /^(user( ?(id|field))?|id|student( id)?|external user field|usuario|estudiante|alumno|dni)$/,
  status: /^(status|estado|attendance|asistencia)$/,
  scanTime: /^(scan ?time|hora( de (escaneo|lectura))?)$/,
};
const PERSON = ['number', 'email', 'username', 'user'] as const;

export function readMarkList(rows: readonly TableRow[]): ListedMark[] | undefined {
  const [header] = findHeaders(
    rows.slice(0, TABLE_LIMITS.headingRows),
    COLUMNS,
    (has) => PERSON.some(has) && (has('status') || has('scanTime')),
  );

  return (
    header &&
    rowsBelow(rows, header.row).map((row) => ({
      row: row.number,
      who: restoreId(PERSON.map((name) => header.cell(row, name)).find(Boolean) ?? '').slice(0, 254),
      status: header.cell(row, 'status'),
      scanTime: header.cell(row, 'scanTime'),
    }))
  );
}
