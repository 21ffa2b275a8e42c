import type { Readable } from 'node:stream';
import type { Language } from '#core/languages';
import type { CertificatePage } from './certificates';
import { writeCsv } from './csv';
import type { IdCard } from './id-cards';
import type { Letter } from './letter';
import type { Sheet } from './sheet';

export type SheetFormat = 'csv' | 'xlsx' | 'pdf';

interface Format {
  contentType: string;
  write(sheet: Sheet, language: Language): Promise<Readable>;
}

// The libraries behind xlsx and PDF are slow to load, and most runs of the command need neither.
const FORMATS: Record<SheetFormat, Format> = {
  csv: {
    contentType: 'text/csv; charset=utf-8',
    write: async (sheet, language) => writeCsv(sheet, language),
  },
  xlsx: {
    contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    write: async (sheet, language) => (await import('./xlsx')).writeXlsx(sheet, language),
  },
  pdf: {
    contentType: 'application/pdf',
    write: async (sheet, language) => (await import('./pdf')).writePdf(sheet, language),
  },
};

export async function writeSheet(
  sheet: Sheet,
  format: SheetFormat,
  { language }: { language: Language },
): Promise<{ stream: Readable; contentType: string }> {
  const { contentType, write } = FORMATS[format];

  return { stream: await write(sheet, language), contentType };
}

export async function writeIdCards(title: string, cards: readonly IdCard[]): Promise<Readable> {
  return (await import('./id-cards')).drawIdCards(title, cards);
}

export async function writeCertificates(title: string, pages: readonly CertificatePage[]): Promise<Readable> {
  return (await import('./certificates')).drawCertificates(title, pages);
}

export async function writeLetter(letter: Letter, language: Language): Promise<Readable> {
  return (await import('./letter')).drawLetter(letter, language);
}
