import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { TABLE_LIMITS } from '#core/table';
import { fuzz, mutatedText } from '#test/fuzz';
import { refusal } from '#test/server';
import { FILE_NAME, fileOf, linesOf, withSession } from '../domain';
import { findFiles, readFile } from './files';

const WORDS = ['<a>', '</File>', '<![CDATA[', '<!--', '&amp;', '&#x110000;', '<!DOCTYPE a [<!ENTITY b "&b;&b;">]>'];
const ROW = '0;1;20260404;11:00;-1;7;12345678Z;true;11:02;12:55';

const answering = (xml) => ({ userId: 1, call: async () => xml });
const zipped = (bytes) => `<File><Content mode="GZIP">${gzipSync(bytes).toString('base64')}</Content></File>`;

it('finds in any answer only files of that title that may be read', () =>
  fuzz({
    inputs: mutatedText(
      [
        `<Objects><Object type="file"><Title>${FILE_NAME}</Title><References ref_id="9" parent_id="8"><Operation>read</Operation><Path><Element ref_id="8" type="crs">Lab</Element></Path></References></Object></Objects>`,
      ],
      WORDS,
    ),
    parse: async (xml) => (await findFiles(answering(xml), FILE_NAME))[0],
    check({ path }, xml) {
      expect(xml).toMatch(/read/);
      for (const { title } of path) expect(title.length).toBeLessThanOrEqual(160);
    },
  }));

it('reads from any answer a file no larger than it could hold, or refuses it', () =>
  fuzz({
    inputs: mutatedText(
      [zipped(ROW), `<File version="2"><Versions><Version version="2">${btoa(ROW)}</Version></Versions></File>`],
      WORDS,
    ),
    parse: (xml) => readFile(answering(xml), '9'),
    check: (bytes, xml) => expect(bytes.length).toBeLessThan(xml.length),
  }));

it('refuses a file that unpacks past the limit, and survives nesting without end', async () => {
  expect(await refusal(readFile(answering(zipped(Buffer.alloc(TABLE_LIMITS.bytes + 1))), '9'))).toBe('table-damaged');
  expect(await findFiles(answering('<Object>'.repeat(20_000)), FILE_NAME)).toEqual([]);
});

it("adds a session to any attendance file once, and keeps every other session's rows", () =>
  fuzz({
    inputs: mutatedText([fileOf([ROW.replace('0404', '0328')])], [';', '"', '\r\n']),
    parse: (text) => withSession(text, [ROW]),
    check(written, text) {
      expect(withSession(written, [ROW])).toBe(written);
      expect(linesOf(written)).toEqual([...linesOf(text), ROW]);
    },
  }));
