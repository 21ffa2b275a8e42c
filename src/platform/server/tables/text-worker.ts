import { parentPort, workerData } from 'node:worker_threads';
import { decodeXML } from 'entities/decode';
import { documentType } from '#core/picture';
import type { TextRequest } from './document-text';
import { unzip } from './unzip';

/** Where Word, PowerPoint and OpenDocument keep their words. */
const TEXT_PARTS = /^(word\/document|ppt\/slides\/slide\d+|content)\.xml$/;

async function fromPdf({ bytes, characters }: TextRequest): Promise<string> {
  const { getDocumentProxy } = await import('unpdf');
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { isEvalSupported: false });
  let text = '';

  for (let page = 1; page <= pdf.numPages && text.length < characters; page++) {
    const { items } = await (await pdf.getPage(page)).getTextContent();
    text += `${items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : '')).join('')}\n\n`;
  }

  return text;
}

async function fromPackage({ bytes }: TextRequest): Promise<string> {
  const xml = [...(await unzip(Buffer.from(bytes)))]
    .filter(([name]) => TEXT_PARTS.test(name))
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([, content]) => content.toString().replace(/[\r\n]/g, ''))
    .join('\n');

  return decodeXML(
    xml
      .replace(/<\/(w:p|a:p|text:p|text:h)>|<(w:br|a:br|text:line-break)\b[^<>]*>/g, '\n')
      .replace(/<(w:tab|text:tab|text:s)\b[^<>]*>/g, ' ')
      .replace(/<[^<>]*>/g, ''),
  );
}

const request: TextRequest = workerData;
const text = await (documentType(request.bytes) === 'application/pdf' ? fromPdf : fromPackage)(request);

parentPort?.postMessage(text.slice(0, request.characters));
