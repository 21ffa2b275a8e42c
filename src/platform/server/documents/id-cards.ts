import type { Readable } from 'node:stream';
import { chunks } from '#core/collections';
import { drawCode } from './pdf-code';
import { printablePicture } from './pdf-picture';
import { streamPages } from './pdf-stream';
import { type Box, STYLES, type Typesetter } from './pdf-type';

export interface IdCard {
  issuer: string;
  name: string;
  number: string;
  code: string;
  readPhoto?(): Promise<Buffer | undefined>;
  /** A few words in place of a photo. */
  beside?: string[];
}

const MM = 72 / 25.4;
const A4 = { width: 210 * MM, height: 297 * MM };

/** ID-1 of ISO/IEC 7810, the size of a bank card. They touch, so that one cut parts two. */
const CARD = { width: 85.6 * MM, height: 53.98 * MM };
const [COLUMNS, ROWS] = [2, 5];
const PADDING = 4 * MM;
const PICTURE = 27 * MM;
const NAME = { ...STYLES.title, size: 10 };

function drawPhoto(document: PDFKit.PDFDocument, photo: Buffer | undefined, { x, y, width, height }: Box): void {
  const picture = photo && printablePicture(photo);

  document
    .save()
    .roundedRect(x, y, width, height, 2 * MM)
    .clip();
  document.rect(x, y, width, height).fill('#e7eaee');

  try {
    if (picture) document.image(picture, x, y, { cover: [width, height], align: 'center', valign: 'center' });
  } catch {
    // One damaged photo leaves an empty frame, and doesn't spoil the sheet.
  }

  document.restore();
}

async function drawCard(document: PDFKit.PDFDocument, type: Typesetter, card: IdCard, place: number): Promise<void> {
  const left = (A4.width - COLUMNS * CARD.width) / 2 + (place % COLUMNS) * CARD.width;
  const top = (A4.height - ROWS * CARD.height) / 2 + Math.floor(place / COLUMNS) * CARD.height;
  const [x, width] = [left + PADDING, CARD.width - 2 * PADDING];
  const picture = { x, y: top + 9 * MM, width: PICTURE, height: PICTURE };
  const line = (y: number, height: number): Box => ({ x, y: top + y * MM, width, height: height * MM });

  document.rect(left, top, CARD.width, CARD.height).lineWidth(0.3).stroke('#9aa1a9');
  const beside = { ...picture, width: width - PICTURE - 4 * MM };

  if (card.readPhoto) drawPhoto(document, await card.readPhoto(), picture);
  type.draw(
    (card.beside ?? []).flatMap((text) => type.lines(text, STYLES.note, beside.width, 3)),
    STYLES.note,
    beside,
  );
  drawCode(document, card.code, { ...picture, x: x + width - PICTURE - MM });

  type.draw(type.lines(card.issuer, STYLES.subtitle, width, 1), STYLES.subtitle, line(2, 5));
  type.draw(type.lines(card.name, NAME, width, 2), NAME, line(38.5, 9));
  type.draw(type.lines(card.number, STYLES.subtitle, width, 1), STYLES.subtitle, line(47, 4));
}

/** Ten to a sheet of A4. */
export function drawIdCards(title: string, cards: readonly IdCard[]): Readable {
  return streamPages(title, A4, chunks(cards, COLUMNS * ROWS), async (document, type, page) => {
    for (const [place, card] of page.entries()) await drawCard(document, type, card, place);
  });
}
