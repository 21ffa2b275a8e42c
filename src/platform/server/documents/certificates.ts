import type { Readable } from 'node:stream';
import { drawCode } from './pdf-code';
import { streamPages } from './pdf-stream';
import { STYLES, type TextStyle, type Typesetter } from './pdf-type';

/** With its words already in the reader's language. */
export interface CertificatePage {
  issuer: string;
  heading: string;
  holder: string;
  /** Labels a line on which to write a name that the server doesn't know. */
  nameByHand?: string;
  lead: string;
  subject: string;
  detail: string;
  /** Where it is verified, as a QR code and in words. */
  link: string;
  footer: string;
}

const PAGE = { width: 842, height: 595 };
const MARGIN = 70;
const ACCENT = '#3b5bdb';

const plain = (size: number): TextStyle => ({ ...STYLES.subtitle, size });
const bold = (size: number): TextStyle => ({ ...STYLES.title, size });

function drawPage(document: PDFKit.PDFDocument, type: Typesetter, page: CertificatePage): void {
  const width = PAGE.width - 2 * MARGIN;
  const centre = (text: string, style: TextStyle, y: number, height: number, most = 1): void =>
    type.draw(type.lines(text, style, width, most), style, { x: MARGIN, y, width, height }, 'center');

  document
    .rect(26, 26, PAGE.width - 52, PAGE.height - 52)
    .lineWidth(3)
    .stroke(ACCENT);
  document
    .rect(34, 34, PAGE.width - 68, PAGE.height - 68)
    .lineWidth(0.5)
    .stroke(ACCENT);

  centre(page.issuer, plain(16), 66, 24);
  centre(page.heading, { ...bold(38), colour: ACCENT }, 100, 56);

  if (page.nameByHand) {
    document
      .moveTo(230, 212)
      .lineTo(PAGE.width - 230, 212)
      .stroke('#4d545c');
    centre(page.nameByHand, plain(9), 214, 14);
    centre(page.holder, bold(20), 234, 30);
  } else centre(page.holder, bold(28), 185, 76, 2);

  centre(page.lead, plain(15), 276, 24);
  centre(page.subject, bold(22), 302, 62, 2);
  centre(page.detail, plain(13), 368, 36, 2);

  const code = { x: MARGIN, y: 446, width: 84, height: 84 };
  drawCode(document, page.link, code);
  type.draw(type.lines(page.footer, plain(10), 420, 4), plain(10), { ...code, x: MARGIN + 100, width: 420 });
}

/** One to a sheet of A4. */
export function drawCertificates(title: string, pages: readonly CertificatePage[]): Readable {
  return streamPages(title, PAGE, pages, drawPage);
}
