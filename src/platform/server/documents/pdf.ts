import type { Readable } from 'node:stream';
import type { Language } from '#core/languages';
import { CELL_PADDING, type PlacedColumn } from './pdf-columns';
import { cellLines, headingLines, innerWidth, type Layout, LEGEND, layOut, MARGIN, type Page } from './pdf-layout';
import { openDocument, streamInto } from './pdf-stream';
import { measureTable, oneLine } from './pdf-table';
import { type Box, createTypesetter, lineHeight, STYLES, type Typesetter } from './pdf-type';
import { type Sheet, WORDS } from './sheet';

interface Canvas {
  document: PDFKit.PDFDocument;
  type: Typesetter;
  layout: Layout;
}

const HEADER_FILL = '#e7eaee';
const STRIPE_FILL = '#f6f7f9';
const THIN_RULE = { width: 0.4, colour: '#9aa1a9' };
const STRONG_RULE = { width: 0.8, colour: '#3d444c' };

export function writePdf(sheet: Sheet, language: Language): Readable {
  const document = openDocument(oneLine(sheet.title), { lang: language, displayTitle: true });
  const type = createTypesetter(document);
  const layout = layOut(sheet, measureTable(sheet, language, type), type);
  const canvas = { document, type, layout };

  return streamInto(document, layout.paper, layout.pages, (page, index) => {
    drawTitle(canvas);
    drawHeader(canvas, page);
    drawRows(canvas, page);
    drawRules(canvas, page);
    drawLegend(canvas);
    drawPageNumber(canvas, WORDS[language].page(index + 1, layout.pages.length));
  });
}

function drawTitle({ type, layout }: Canvas): void {
  const { paper, title, subtitles } = layout;
  const box = { x: MARGIN, y: MARGIN, width: innerWidth(paper), height: title.length * lineHeight(STYLES.title) };
  const below = { ...box, y: box.y + box.height, height: subtitles.length * lineHeight(STYLES.subtitle) };

  type.draw(title, STYLES.title, box);
  type.draw(subtitles, STYLES.subtitle, below);
}

function drawHeader({ document, type, layout }: Canvas, { band }: Page): void {
  const { paper, tableTop, headerHeight } = layout;
  const foot = tableTop + headerHeight - CELL_PADDING;
  document.rect(MARGIN, tableTop, innerWidth(paper), headerHeight).fill(HEADER_FILL);

  for (const [column, box] of boxesAcross(band, tableTop, headerHeight)) {
    const lines = headingLines(column, type);

    if (column.turned) {
      document.save().translate(box.x, foot).rotate(-90);
      type.draw(lines, STYLES.heading, { x: 0, y: 0, width: headerHeight, height: box.width });
      document.restore();
    } else {
      const height = lines.length * lineHeight(STYLES.heading);
      type.draw(lines, STYLES.heading, padded({ ...box, y: foot - height, height }), column.align);
    }
  }
}

function drawRows({ document, type, layout }: Canvas, { band, rows }: Page): void {
  let y = layout.tableTop + layout.headerHeight;

  for (const [index, { cells, height }] of rows.entries()) {
    if (index % 2 === 1) document.rect(MARGIN, y, innerWidth(layout.paper), height).fill(STRIPE_FILL);

    for (const [column, box] of boxesAcross(band, y, height)) {
      const cell = cells[column.index];
      if (cell?.fill) document.rect(box.x, box.y, box.width, box.height).fill(cell.fill);
      if (cell) type.draw(cellLines(cell, column, type), cell.style, padded(box), column.align);
    }

    y += height;
  }
}

function drawRules({ document, layout }: Canvas, { band, rows }: Page): void {
  const top = layout.tableTop;
  const width = innerWidth(layout.paper);
  let bottom = top + layout.headerHeight;

  for (const { height } of rows) {
    bottom += height;
    document.moveTo(MARGIN, bottom).lineTo(MARGIN + width, bottom);
  }

  for (const [, { x }] of boxesAcross(band, top, bottom - top)) document.moveTo(x, top).lineTo(x, bottom);
  document.lineWidth(THIN_RULE.width).stroke(THIN_RULE.colour);

  document.rect(MARGIN, top, width, layout.headerHeight).rect(MARGIN, top, width, bottom - top);
  document.lineWidth(STRONG_RULE.width).stroke(STRONG_RULE.colour);
}

function drawLegend({ document, type, layout }: Canvas): void {
  for (const { key, keyWidth, meaning, x, line } of layout.legend) {
    const y = layout.legendTop + line * LEGEND.lineHeight;
    const box = { x: MARGIN + x, y, width: keyWidth, height: LEGEND.keyHeight };

    document.rect(box.x, box.y, box.width, box.height).lineWidth(THIN_RULE.width);
    document.fillAndStroke(key.fill ?? 'white', THIN_RULE.colour);
    type.draw([key.text], key.style, box, 'center');
    type.draw(meaning, STYLES.note, { ...box, x: box.x + keyWidth + LEGEND.keyGap });
  }
}

function drawPageNumber({ type, layout: { paper } }: Canvas, text: string): void {
  const box = { x: MARGIN, y: paper.height - MARGIN, width: innerWidth(paper), height: lineHeight(STYLES.note) };

  type.draw([text], STYLES.note, box, 'right');
}

function* boxesAcross(band: PlacedColumn[], y: number, height: number): Generator<[PlacedColumn, Box]> {
  let x = MARGIN;

  for (const column of band) {
    yield [column, { x, y, width: column.width, height }];
    x += column.width;
  }
}

function padded(box: Box): Box {
  return { ...box, x: box.x + CELL_PADDING, width: box.width - 2 * CELL_PADDING };
}
