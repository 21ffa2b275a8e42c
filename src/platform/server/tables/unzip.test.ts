import { expect, it } from 'vitest';
import { zipOf } from '#test/workbooks';
import { unzip } from './unzip';

it('follows sizes that a streaming writer put in the Zip64 field', async () => {
  const plain = zipOf({ a: 'Ana García' });
  const entry = plain.lastIndexOf('PK\x01\x02');
  const end = plain.lastIndexOf('PK\x05\x06');

  const extra = Buffer.alloc(20);
  extra.writeUInt16LE(1, 0);
  extra.writeUInt16LE(16, 2);
  plain.copy(extra, 4, entry + 24, entry + 28);
  plain.copy(extra, 12, entry + 20, entry + 24);

  const archive = Buffer.concat([plain.subarray(0, end), extra, plain.subarray(end)]);
  archive.fill(0xff, entry + 20, entry + 28).writeUInt16LE(extra.length, entry + 30);

  expect(String((await unzip(archive)).get('a'))).toBe('Ana García');
});

it('refuses a directory that breaks off before its last file', async () => {
  const archive = zipOf({ a: 'Ana', b: 'Bruno' });
  archive[archive.lastIndexOf('PK\x01\x02')] = 0;

  await expect(unzip(archive)).rejects.toMatchObject({ code: 'table-damaged' });
});

it('takes no lost directory for an empty one', async () => {
  const archive = zipOf({ a: 'Ana' });
  archive.fill(0, archive.lastIndexOf('PK\x05\x06') + 4);

  await expect(unzip(archive)).rejects.toMatchObject({ code: 'table-damaged' });
  expect((await unzip(zipOf({}))).size).toBe(0);
});

it('finds the directory and its count through the Zip64 records', async () => {
  const plain = zipOf({ a: 'Ana', b: 'Bruno' });
  const end = plain.lastIndexOf('PK\x05\x06');

  const [record, locator] = [Buffer.alloc(56), Buffer.alloc(20)];
  record.write('PK\x06\x06');
  record.writeUInt32LE(2, 32);
  plain.copy(record, 48, end + 16, end + 20);
  locator.write('PK\x06\x07');
  locator.writeUInt32LE(end, 8);

  const archive = Buffer.concat([plain.subarray(0, end), record, locator, plain.subarray(end).fill(0xff, 8, 20)]);

  expect([...(await unzip(archive)).keys()]).toEqual(['a', 'b']);
});
