import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import PDFDocument from 'pdfkit';
import { createTypesetter, FONTS, type Typesetter } from './pdf-type';

interface Size {
  width: number;
  height: number;
}

export function openDocument(title: string, options: PDFKit.PDFDocumentOptions = {}): PDFKit.PDFDocument {
  return new PDFDocument({
    autoFirstPage: false,
    font: FONTS.regular,
    info: { Title: title, Creator: 'Adsum' },
    ...options,
  });
}

/** Each page is sent as soon as it is drawn, and other requests get their turn in between. */
export function streamInto<Page>(
  document: PDFKit.PDFDocument,
  size: Size,
  pages: readonly Page[],
  draw: (page: Page, index: number) => unknown,
): Readable {
  async function* parts(): AsyncGenerator<Buffer | string> {
    for (const [index, page] of pages.entries()) {
      document.addPage({ size: [size.width, size.height], margin: 0 });
      await draw(page, index);

      const written = document.read();
      if (written) yield written;
      await nextTurn();
    }

    document.end();
    yield* document;
  }

  return Readable.from(parts(), { objectMode: false });
}

/** For pages that are known before there is a document to measure in. */
export function streamPages<Page>(
  title: string,
  size: Size,
  pages: readonly Page[],
  draw: (document: PDFKit.PDFDocument, type: Typesetter, page: Page) => unknown,
): Readable {
  const document = openDocument(title);
  const type = createTypesetter(document);

  return streamInto(document, size, pages, (page) => draw(document, type, page));
}
