import { encode } from 'uqr';
import type { Box } from './pdf-type';

export function drawCode(document: PDFKit.PDFDocument, code: string, { x, y, width }: Box): void {
  const { data, size } = encode(code, { ecc: 'Q', border: 0 });
  const side = width / size;

  for (const [row, squares] of data.entries())
    for (const [column, isDark] of squares.entries())
      if (isDark) document.rect(x + column * side, y + row * side, side, side);

  document.fill('black');
}
