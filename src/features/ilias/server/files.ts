import { unzipSync } from 'node:zlib';
import { clipped } from '#core/fields';
import { TABLE_LIMITS } from '#core/table';
import { tableProblem } from '#core/table-problems';
import { fold } from '#core/text';
import { FILE_NAME, iliasProblem } from '../domain';
import type { Tutor } from './logins';
import type { XmlElement } from './xml';
import { elementsIn, parseXml, textIn } from './xml';

/** A file's place in the tree, by reference ids. */
export interface FoundFile {
  id: string;
  folderId: string;
  path: { id: string; type: string; title: string }[];
}

const BASE64 = 1;

/** The search matches parts of titles, and finds other things than files. */
export async function findFiles({ call, userId }: Tutor, title: string): Promise<FoundFile[]> {
  const objects = elementsIn(await parseXml(await call('getObjectsByTitle', { title, user_id: userId })), 'Object');
  const mayRead = (place: XmlElement): boolean =>
    elementsIn(place, 'Operation').some(({ text }) => text.trim() === 'read');

  return objects
    .filter((object) => object.attributes.type === 'file' && fold(textIn(object, 'Title')) === fold(title))
    .flatMap((object) => elementsIn(object, 'References').filter(mayRead))
    .map((place) => ({
      id: place.attributes.ref_id ?? '',
      folderId: place.attributes.parent_id ?? '',
      path: elementsIn(place, 'Element').map(({ attributes, text }) => ({
        id: attributes.ref_id ?? '',
        type: attributes.type ?? '',
        title: clipped(text, 160),
      })),
    }));
}

/** Older servers send one `Content`, and newer ones every `Version`, in no set order. */
export async function readFile({ call }: Tutor, id: string): Promise<Buffer> {
  const [file] = elementsIn(
    await parseXml(await call('getFileXML', { ref_id: Number(id), attachment_mode: BASE64 })),
    'File',
  );
  if (!file) throw iliasProblem('ilias-not-soap', { cause: 'getFileXML' });

  const versions = elementsIn(file, 'Version').sort(
    (a, b) => Number(b.attributes.version) - Number(a.attributes.version),
  );
  const content =
    elementsIn(file, 'Content')[0] ??
    versions.find(({ attributes }) => attributes.version === file.attributes.version) ??
    versions[0];
  const bytes = Buffer.from(content?.text ?? '', 'base64');

  try {
    return /^(ZLIB|GZIP)$/.test(content?.attributes.mode ?? '')
      ? unzipSync(bytes, { maxOutputLength: TABLE_LIMITS.bytes })
      : bytes;
  } catch {
    throw tableProblem('table-damaged');
  }
}

/** Returns the file's id. Its name also sets the title, so the title comes after it. */
export async function writeFile(
  { call }: Tutor,
  target: { id?: string; folderId: string },
  text: string,
): Promise<string> {
  const xml = `<File type="text/csv"><Filename>${FILE_NAME}</Filename><Title>${FILE_NAME}</Title><Content mode="PLAIN">${Buffer.from(text).toString('base64')}</Content></File>`;
  if (!target.id) return call('addFile', { target_id: Number(target.folderId), xml });

  await call('updateFile', { ref_id: Number(target.id), xml });

  return target.id;
}
