import { workerQueue } from '../workers';
import { decodeText } from './decode-text';

export interface TextRequest {
  bytes: Uint8Array;
  characters: number;
}

const PLAIN = /\.(txt|md|csv|tsv|tex|json|py|js|ts|java|c|cpp|r|sql)$/i;
const PACKED = /\.(pdf|docx|pptx|odt|odp)$/i;
const BUDGET = { megabytes: 256, seconds: 20 };

const extract = workerQueue<TextRequest, string>('text-worker', import.meta.url);

export function mayHoldText(fileName: string): boolean {
  return PLAIN.test(fileName) || PACKED.test(fileName);
}

async function rawText(fileName: string, request: TextRequest): Promise<string> {
  if (PLAIN.test(fileName)) return decodeText(request.bytes.subarray(0, 4 * request.characters)).text;

  const outcome = await extract(request, BUDGET).catch(() => undefined);

  return outcome && 'answer' in outcome ? outcome.answer : '';
}

/** The first words of a document. A scan, and one that is locked, damaged or too slow to read, has none. */
export async function readDocumentText(fileName: string, request: TextRequest): Promise<string> {
  return (await rawText(fileName, request))
    .slice(0, request.characters)
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, '')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
