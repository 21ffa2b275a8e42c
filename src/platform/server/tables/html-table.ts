import { decodeHTMLStrict } from 'entities/decode';
import { TABLE_LIMITS, type TableRow } from '#core/table';
import { checkSize, collectRows, setCell } from './collect-rows';

const UNSEEN = /<!--[\s\S]*?(?:-->|$)|<(script|style)\b[\s\S]*?(?:<\/\1\s*>|$)/gi;
const TABLE_TAG = /<(\/?)(table|tr|td|th)(\s[^<>]*)?\/?>/gi;

interface HtmlCell {
  text: string;
  columns: number;
  rows: number;
}

/** Reads every table of a page, one below the other, as a spreadsheet does. End tags are optional, as in HTML. */
export function readHtmlTable(html: string): TableRow[] {
  return collectRows(layOut(rowsOf(html.replace(UNSEEN, ''))));
}

function* rowsOf(html: string): Generator<HtmlCell[]> {
  let row: HtmlCell[] = [];
  let open: { attributes: string; start: number } | null = null;

  for (const tag of `${html}</table>`.matchAll(TABLE_TAG)) {
    const [written, closing, name = '', attributes = ''] = tag;
    const isCell = /^t[dh]$/i.test(name);

    // Past the last column, an empty cell is padding, and any other has the row refused without waiting for its end.
    const isFull = row.length >= TABLE_LIMITS.columns;
    const isBare = isFull && open?.start === tag.index;
    const cell = open && !isBare ? cellOf(html.slice(open.start, tag.index), open.attributes) : undefined;

    if (cell && (cell.text || !isFull)) row.push(cell);
    open = isCell && !closing ? { attributes, start: tag.index + written.length } : null;

    if (row.length > (isCell ? TABLE_LIMITS.columns : 0)) {
      yield row;
      row = [];
    }
  }
}

function cellOf(content: string, attributes: string): HtmlCell {
  const text = content
    .replace(/<(br|\/p|\/div)\b[^<>]*>/gi, ' ')
    .replace(/<[a-z/!][^<>]*>/gi, '')
    .replace(/\s{2,}|[^\S ]/g, ' ');

  return {
    text: decodeHTMLStrict(text).trim(),
    columns: Number(/colspan\s*=\s*["']?(\d+)/i.exec(attributes)?.[1]) || 1,
    rows: Number(/rowspan\s*=\s*["']?(\d+)/i.exec(attributes)?.[1]) || 1,
  };
}

/** A merged cell keeps its text in its first place and pushes its neighbours, below as well as beside, to the right. */
function* layOut(rows: Iterable<HtmlCell[]>): Generator<TableRow> {
  const takenUntilRow = new Float64Array(TABLE_LIMITS.columns);
  let number = 0;
  let places = 0;

  for (const cells of rows) {
    number += 1;
    const row: TableRow = { number, cells: [] };
    let column = 0;

    for (const cell of cells) {
      while ((takenUntilRow[column] ?? 0) > number) column += 1;
      setCell(row, column, cell.text);
      takenUntilRow.fill(number + cell.rows, column, column + cell.columns);
      column += cell.columns;
    }

    places += Math.min(column, TABLE_LIMITS.columns);
    checkSize(0, places);
    yield row;
  }
}
