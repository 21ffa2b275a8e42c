import type { Readable } from 'node:stream';
import PDFDocument from 'pdfkit';
import type { Language } from '#core/languages';
import { readLetterLine } from '#core/letter';
import type { Day } from '#core/time';
import { drawCode } from './pdf-code';
import { streamPages } from './pdf-stream';
import { createTypesetter, FONTS, lineHeight, STYLES, type TextStyle, type Typesetter } from './pdf-type';
import { WORDS } from './sheet';

export interface Letter {
  issuer: string;
  title: string;
  holder: string;
  day: Day;
  /** As `readLetterLine` reads them. */
  lines: string[];
  footer: string;
  /** Printed as a QR code on each page. */
  link?: string;
}

interface Placed {
  style: TextStyle;
  cells: string[][];
  y: number;
  height: number;
  isRuled: boolean;
}

const PAGE = { width: 595, height: 842 };
const MARGIN = 56;
const WIDTH = PAGE.width - 2 * MARGIN;
const BODY = { top: 170, bottom: 716 };
const CELL_WIDTH = 66;
const TEXT = { ...STYLES.cell, size: 10 };
const HEADING = { ...STYLES.heading, size: 10 };

const firstWidth = (cells: readonly unknown[]): number => WIDTH - (cells.length - 1) * CELL_WIDTH;

function paginate(lines: readonly string[]): Placed[][] {
  const type = createTypesetter(new PDFDocument({ autoFirstPage: false, font: FONTS.regular }));
  const pages: Placed[][] = [[]];
  let y = BODY.top;

  for (const { isHeading, cells: texts } of lines.map(readLetterLine)) {
    const style = isHeading ? HEADING : TEXT;
    const cells = texts.map((text, column) =>
      type.lines(text, style, column === 0 ? firstWidth(texts) : CELL_WIDTH, 12),
    );
    const height = Math.max(1, ...cells.map(({ length }) => length)) * lineHeight(style) + 5;

    // A heading takes its first rows along.
    if (y + height * (isHeading ? 3 : 1) > BODY.bottom) {
      pages.push([]);
      y = BODY.top;
    }

    pages.at(-1)?.push({ style, cells, y, height, isRuled: isHeading && cells.length > 1 });
    y += height;
  }

  return pages;
}

function drawRow(document: PDFKit.PDFDocument, type: Typesetter, { style, cells, y, height, isRuled }: Placed): void {
  for (const [column, texts] of cells.entries()) {
    const box =
      column === 0
        ? { x: MARGIN, width: firstWidth(cells) }
        : { x: MARGIN + firstWidth(cells) + (column - 1) * CELL_WIDTH, width: CELL_WIDTH };

    type.draw(texts, style, { ...box, y, height }, column === 0 ? 'left' : 'right');
  }

  if (isRuled)
    document
      .moveTo(MARGIN, y + height)
      .lineTo(MARGIN + WIDTH, y + height)
      .lineWidth(0.6)
      .stroke('#3d444c');
}

export function drawLetter(letter: Letter, language: Language): Readable {
  const pages = paginate(letter.lines);
  const date = new Date(letter.day).toLocaleDateString(language, { dateStyle: 'long', timeZone: 'UTC' });

  return streamPages(letter.title, PAGE, pages, (document, type, rows) => {
    const write = (text: string, style: TextStyle, y: number): void =>
      type.draw(type.lines(text, style, WIDTH, 1), style, { x: MARGIN, y, width: WIDTH, height: 24 });
    const code = { x: MARGIN, y: 732, width: 66, height: 66 };
    const indent = letter.link ? code.width + 14 : 0;
    const footer = [
      ...type.lines(letter.footer, STYLES.subtitle, WIDTH - indent, 3),
      WORDS[language].page(pages.indexOf(rows) + 1, pages.length),
    ];

    write(letter.issuer, { ...STYLES.subtitle, size: 12 }, 50);
    write(letter.title, { ...STYLES.title, size: 20 }, 76);
    write(letter.holder, { ...HEADING, size: 12 }, 112);
    write(date, STYLES.subtitle, 128);

    for (const row of rows) drawRow(document, type, row);

    if (letter.link) drawCode(document, letter.link, code);
    type.draw(footer, STYLES.subtitle, { ...code, x: MARGIN + indent, width: WIDTH - indent });
  });
}
