import type { Language } from '#core/languages';
import type { Content } from '#platform/server/routes';
import type { Sheet } from './sheet';
import { type SheetFormat, writeSheet } from './write-sheet';

/** `name` is the file's, without its ending. */
export async function sheetDownload(
  sheet: Sheet,
  format: SheetFormat,
  language: Language,
  name: string,
): Promise<Content> {
  const { stream, contentType } = await writeSheet(sheet, format, { language });

  return { body: stream, contentType, fileName: `${name}.${format}` };
}
