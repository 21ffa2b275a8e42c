import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { CFB } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { TABLE_LIMITS } from '#core/table';
import { withPart, workbook, zipOf } from '#test/workbooks';
import { readTable } from '.';

const SHEET = 'xl/worksheets/sheet1.xml';
const list = { Sheet: Array.from({ length: 300 }, (_, row) => [row, `Person ${row}`]) };
const hex = (digits) => Buffer.from(digits, 'hex');

function refusalOf(file) {
  return readTable(Buffer.from(file)).then(
    () => 'accepted',
    (error) => error.code ?? error,
  );
}

function compoundFile(streams) {
  const container = CFB.utils.cfb_new();
  for (const name of streams) CFB.utils.cfb_add(container, name, Buffer.alloc(64, 1));

  return CFB.write(container, { type: 'buffer' });
}

/** Rewrites a 32-bit field of the last entry in an archive's directory. */
function withDirectoryField(archive, offset, value) {
  const copy = Buffer.from(archive);
  copy.writeUInt32LE(value, copy.lastIndexOf('PK\x01\x02') + offset);

  return copy;
}

describe('files that are no table', () => {
  it.each([
    ['no bytes', '', 'table-empty'],
    ['only a mark and separators', '\ufeff,,\r\n ,\r\n', 'table-empty'],
    ['an empty workbook', workbook({ Sheet: [] }), 'table-empty'],
    ['a PDF', '%PDF-1.7\n', 'table-is-pdf'],
    ['a PNG', hex('89504e470d0a1a0a'), 'table-is-image'],
    ['a JPEG', hex('ffd8ffe000104a464946'), 'table-is-image'],
    ["a phone's HEIC", '\0\0\0\x18ftypheic', 'table-is-image'],
    ['a docx', zipOf({ 'word/document.xml': '<w/>' }), 'table-is-document'],
    ['a doc', compoundFile(['WordDocument']), 'table-is-document'],
    ['an odt', zipOf({ mimetype: 'application/vnd.oasis.opendocument.text' }), 'table-is-document'],
    ['RTF', '{\\rtf1 Ana}', 'table-is-document'],
    ['a Numbers file', zipOf({ 'Index/Document.iwa': 'x' }), 'table-is-numbers'],
    ['a zipped CSV', zipOf({ 'list.csv': 'a,b' }), 'table-is-archive'],
    ['a gzipped CSV', gzipSync('a,b'), 'table-is-archive'],
    ['a sign-in page', '<!DOCTYPE html><p>Please sign in', 'table-is-markup'],
    ['JSON', '[\n {"name": "Ana"}]', 'table-is-markup'],
    ['noise', createHash('shake256', { outputLength: 4000 }).digest(), 'table-is-binary'],
  ])('names %s', async (_, file, code) => {
    expect(await refusalOf(file)).toBe(code);
  });

  it('does not take text for a file that begins with the same letters', async () => {
    expect(await refusalOf('PK,name\n1,Ana')).toBe('accepted');
    expect(await refusalOf('BM,name\n1,Ana')).toBe('accepted');
  });
});

describe('workbooks that cannot be opened', () => {
  it.each([
    ['xlsx', compoundFile(['EncryptionInfo', 'EncryptedPackage'])],
    ['ods', withPart(workbook(list, 'ods'), 'META-INF/manifest.xml', () => '<manifest:encryption-data/>')],
    ['zip', withDirectoryField(workbook(list), 8, 1)],
  ])('names the password on %s', async (_, file) => {
    expect(await refusalOf(file)).toBe('table-password-protected');
  });

  it.each(['xlsx', 'biff8', 'ods', 'xlml'])('never reads part of a cut-off %s', async (bookType) => {
    const file = workbook(list, bookType);

    for (const share of [0.1, 0.6, 0.95]) {
      expect(await refusalOf(file.subarray(0, file.length * share))).toBe('table-damaged');
    }
  });

  it('notices a cell whose address is malformed', async () => {
    const file = withPart(workbook(list), SHEET, (xml) => xml.replace('r="B2"', 'r="B0"'));

    expect(await refusalOf(file)).toBe('table-damaged');
  });

  it('notices a part whose name no disk could hold', async () => {
    expect(await refusalOf(withPart(workbook(list), 'x'.repeat(30_000), () => ''))).toBe('table-damaged');
  });

  it('notices a part that does not match its checksum', async () => {
    expect(await refusalOf(withDirectoryField(workbook(list), 16, 0))).toBe('table-damaged');
  });
});

describe('limits', () => {
  it('reads a full-size list with its header', async () => {
    const { rows } = await readTable(Buffer.from(`name\n${'Ana\n'.repeat(TABLE_LIMITS.rows)}`));

    expect(rows).toHaveLength(TABLE_LIMITS.rows + 1);
  });

  it.each([
    ['table-too-large', () => Buffer.alloc(TABLE_LIMITS.bytes + 1, 'a')],
    ['table-too-many-rows', () => 'a\n'.repeat(TABLE_LIMITS.rows + TABLE_LIMITS.headingRows + 1)],
    ['table-too-many-columns', () => 'a,'.repeat(TABLE_LIMITS.columns + 1)],
    ['table-cell-too-long', () => 'a'.repeat(TABLE_LIMITS.charactersInCell + 1)],
    ['table-too-many-cells', () => `${','.repeat(1999)}a\n`.repeat(TABLE_LIMITS.cells / 2000 + 1)],
  ])('refuses text with %s', async (code, make) => {
    expect(await refusalOf(make())).toBe(code);
  });

  it('refuses a zip bomb, whether or not it admits its size', async () => {
    const bomb = zipOf({ [SHEET]: Buffer.alloc(TABLE_LIMITS.unpackedBytes + 2) });

    expect(await refusalOf(bomb)).toBe('table-too-large-unpacked');
    expect(await refusalOf(withDirectoryField(bomb, 24, 100))).toBe('table-too-large-unpacked');
  });

  it('refuses a value in the far corner of a sheet', async () => {
    const corner = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    const file = withPart(workbook(list), SHEET, (xml) => xml.replace('</sheetData>', corner));

    expect(await refusalOf(file)).toBe('table-too-many-columns');
  });

  it('refuses too many rows before it parses the workbook', async () => {
    const unparsable = zipOf({ [SHEET]: '<row><c><v>1</v></c></row>'.repeat(2 * TABLE_LIMITS.rows) });

    expect(await refusalOf(unparsable)).toBe('table-too-many-rows');
  });

  it('refuses one cell that is repeated a million times', async () => {
    const file = withPart(workbook(list, 'ods'), 'content.xml', (xml) =>
      xml.replace('<table:table-row', '$& table:number-rows-repeated="1000000"'),
    );

    expect(await refusalOf(file)).toBe('table-too-many-rows');
  });
});
