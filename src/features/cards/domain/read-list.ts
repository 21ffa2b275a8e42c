import type { Reason } from '#core/problem';
import { TABLE_LIMITS, type TableRow } from '#core/table';
import { fold } from '#core/text';
import { cellValue, emailIn, headingKind, isRuinedId, restoreId } from '#features/rosters/domain';
import type { Blocked } from './contracts';
import { chipKeys, codeKeys, type ReaderKind } from './keys';
import { cardProblem } from './problems';

export interface ListedCard {
  row: number;
  externalId: string;
  email: string | null;
  key: string;
  blocked: Blocked;
}

export interface CardList {
  cards: ListedCard[];
  skipped: { row: number; reason: Reason }[];
}

/** Places from the left, or -1. */
type Columns = Record<'id' | 'email' | 'chip' | 'code' | 'state', number>;

const CODE_HEADING = /\b(bar ?code|qr|printed code|codigo (de barras|impresso|impreso)|code[ -]barres?)\b/;
const CHIP_HEADING = /\b(chip|uid|csn|nfc|rfid|mifare|tag|serial|serie)\b/;
const CARD_HEADING = /\b(card|badge|tarjeta|cartao|karte|carte|kart)\b/;
const STATE_HEADING = /\b(status|state|blocked|estado|bloqueada|bloqueado)\b/;
const OTHER_HEADING = /\b(holder|name|date|type|issued|expiry|expires|titular|nombre|fecha|tipo)\b/;

function columnsIn({ cells }: TableRow): Columns {
  const headings = cells.map((cell) => fold(cell.replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' ')));
  const taken: number[] = [];

  function take(test: (heading: string, place: number) => boolean): number {
    const found = headings.findIndex((heading, place) => !taken.includes(place) && test(heading, place));
    taken.push(found);
    return found;
  }

  const named = (pattern: RegExp): number => take((heading) => pattern.test(heading) && !OTHER_HEADING.test(heading));
  const ofKind = (kind: string): number => take((_, place) => headingKind(cells[place] ?? '') === kind);
  const firstOf = (...places: number[]): number => places.find((place) => place >= 0) ?? -1;

  return {
    state: named(STATE_HEADING),
    code: named(CODE_HEADING),
    chip: firstOf(named(CHIP_HEADING), named(CARD_HEADING)),
    email: ofKind('email'),
    id: firstOf(...['institutionId', 'otherId', 'plainId', 'person', 'number'].map(ofKind)),
  };
}

function isHeader(row: TableRow): boolean {
  const { id, email, chip, code } = columnsIn(row);

  return Math.max(id, email) >= 0 && Math.max(chip, code) >= 0;
}

function blockedIn(cell: string, heading: string): Blocked {
  const word = fold(cell);
  if (/stol|robad/.test(word)) return 'stolen';

  const isTicked = /bloc?[kq]/.test(fold(heading)) && /^(yes|y|true|1|x|si|verdadero)$/.test(word);
  return isTicked || /^(lost|blocked|inactiv|revoked|disabled|perdid|extravi|bloquead|baja)/.test(word) ? 'lost' : null;
}

const valueAt = ({ cells }: TableRow, place: number): string => restoreId(cellValue(cells[place]));

/** Letters or colons show that ids are hexadecimal. Digits alone could be anything, and a wrong guess would match no card. */
function spellingOf(rows: readonly TableRow[], column: number): ReaderKind {
  const values = rows.map((row) => ({ row: row.number, value: valueAt(row, column) }));
  const digits = values.filter(({ value }) => /^\d[\d., ]*$/.test(value));
  const hex = values.filter(({ value }) => /[a-f:x]/i.test(value) && chipKeys(value, 'hex').length > 0);

  // Of hexadecimal ids, about one in forty has no letter.
  if (digits[0] && digits.length > hex.length) throw cardProblem('card-spelling-needed', digits[0]);

  return 'hex';
}

/** Throws only where the file as a whole can't be understood. */
export function readCardList(rows: readonly TableRow[], chosen?: ReaderKind): CardList {
  const header = rows.slice(0, TABLE_LIMITS.headingRows).find(isHeader);
  if (!header) throw cardProblem('card-columns-missing');

  const columns = columnsIn(header);
  const headings = header.cells.join();
  const body = rows.filter(({ number, cells }) => number > header.number && cells.join() !== headings);
  const spelling = chosen ?? spellingOf(body, columns.chip);
  const list: CardList = { cards: [], skipped: [] };

  for (const row of body) {
    const skip = (...why: Parameters<typeof cardProblem>): number =>
      list.skipped.push({ row: row.number, reason: cardProblem(...why).reason });
    const holder = {
      row: row.number,
      externalId: valueAt(row, columns.id),
      email: emailIn(valueAt(row, columns.email)),
    };
    const blocked = blockedIn(valueAt(row, columns.state), header.cells[columns.state] ?? '');
    const written = [
      { value: valueAt(row, columns.chip), kind: spelling },
      { value: valueAt(row, columns.code), kind: 'printed' as const },
    ].filter(({ value }) => value);

    if (written.length === 0) skip('card-missing');

    for (const { value, kind } of written) {
      const plain = kind.startsWith('decimal') ? value.replace(/[., ](?=\d{3}\b)/g, '') : value;
      const [key] = kind === 'printed' ? codeKeys(value) : chipKeys(plain, kind);

      if (isRuinedId(value)) skip('card-ruined', { value });
      else if (key) list.cards.push({ ...holder, key, blocked });
      else skip('card-malformed', { value: value.slice(0, 80) });
    }
  }

  return list;
}
