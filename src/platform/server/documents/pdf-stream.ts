import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import PDFDocument from 'pdfkit';
import { createTypesetter, FONTS, type Typesetter } from './pdf-type';

/** Each page is sent as soon as it is drawn, and other requests get their turn in between. */
export function streamPages<Page>(
  title: string,
  size: { width: number; height: number },
  pages: readonly Page[],
  draw: (document: PDFKit.PDFDocument, type: Typesetter, page: Page) => unknown,
): Readable {
  const document = new PDFDocument({
    autoFirstPage: false,
    font: FONTS.regular,
    info: { Title: title, Creator: 'Adsum' },
  });
  const type = createTypesetter(document);

  async function* parts(): AsyncGenerator<Buffer | string> {
    for (const page of pages) {
      document.addPage({ size: [size.width, size.height], margin: 0 });
      await draw(document, type, page);

      const written = document.read();
      if (written) yield written;
      await nextTurn();
    }

    document.end();
    yield* document;
  }

  return Readable.from(parts(), { objectMode: false });
}
