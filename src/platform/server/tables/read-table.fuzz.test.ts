import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { TABLE_LIMITS } from '#core/table';
import { fuzz, mutatedBytes, mutatedText } from '#test/fuzz';
import { zipOf } from '#test/workbooks';
import { namedRows, readTable, unzip } from '.';
import { cellText } from './cell-text';
import { openPackage } from './workbook-package';

const LIST = 'id;name\r\n007;"García; ""Ana"""\r\n="08";Łucja Żak\r\n';
const LISTS = [LIST, 'sep=,\nid,name\n1,"Bruno\nBello"', 'id\tname\n1\tCarla', 'Ana'];
const PAGE =
  '<table><tr><th colspan="2">List<tr><td rowspan=2>1</td><td>Mu&ntilde;oz<br>&#233;&#x55357;</td></tr><!-- x --></table>';

const utf8 = (text) => Buffer.from(text);

function expectCleanRows({ rows }) {
  const numbers = rows.map(({ number }) => number);

  expect(numbers).toEqual([...new Set(numbers)].filter((number) => number >= 1).sort((a, b) => a - b));

  for (const { cells } of rows) {
    expect(cells.length).toBeLessThanOrEqual(TABLE_LIMITS.columns);
    expect(cells.at(-1)).toBeTruthy();
    expect(cells.filter((cell) => cell !== cell.trim() || /[^\P{Cc}\t\n]|\p{Cs}/u.test(cell))).toEqual([]);
  }
}

function expectNoMoreThanTheFile(table, file) {
  expectCleanRows(table);
  expect(table.rows.flatMap(({ cells }) => cells).join('').length).toBeLessThanOrEqual(file.length);
}

it('reads any separated text as clean rows, or refuses it', () =>
  fuzz({
    inputs: mutatedText(LISTS, ['""', 'sep="\n', 'sep= \n', ','.repeat(2000), '\x1b[0m', '\x01']).map(utf8),
    parse: readTable,
    check: expectNoMoreThanTheFile,
  }));

it('reads any page as clean rows, or refuses it', () =>
  fuzz({
    inputs: mutatedText([PAGE], ['<td>', '<td colspan=1999>', '<script>', '<!--', '&#0;', '&#xd800;']).map(utf8),
    parse: readTable,
    check: expectNoMoreThanTheFile,
  }));

it('decodes any bytes, or refuses them', () => {
  const marked = ['utf-8', 'utf-16le', 'utf-32be'].map((encoding) => iconv.encode(LIST, encoding, { addBOM: true }));
  const unmarked = ['utf-16be', 'windows-1250', 'shift_jis'].map((encoding) => iconv.encode(LIST, encoding));

  return fuzz({
    inputs: mutatedBytes([...marked, ...unmarked], ['\xd8\xd8', '\xff\xfe', '\x01\x02\x03', '<meta charset=x>']),
    parse: readTable,
    check: expectNoMoreThanTheFile,
    runs: 100,
  });
});

it('finds named columns in any text, or says which is missing', () =>
  fuzz({
    inputs: mutatedText(LISTS).map(utf8),
    parse(file) {
      const { missing, rows } = namedRows(file, ['id', 'name']);

      return missing ? undefined : [...rows].map((row) => row('id') + row('name') + row('absent'));
    },
    check: (texts, file) => expect(texts.join('').length).toBeLessThan(file.length),
  }));

// The library that parses workbooks is left out: it does exhaust its memory on some, which is why it has a worker.
it('packs any archive again for the parser of workbooks, or refuses it', () => {
  const names = mutatedText(['xl/worksheets/sheet1.xml', 'content.xml', 'mimetype']);
  const contents = mutatedText(['<table:table-cell office:value-type="x" table:number-columns-repeated="2">']);

  return fuzz({
    inputs: fc.uniqueArray(fc.tuple(names, contents), { maxLength: 3, selector: ([name]) => name }),
    parse: (parts) => openPackage(zipOf(Object.fromEntries(parts))),
    check: async ({ workbook }, parts) => expect((await unzip(Buffer.from(workbook))).size).toBe(parts.length),
    runs: 200,
  });
});

it('makes a short text of any number in any format', () =>
  fuzz({
    inputs: fc.tuple(
      fc.oneof(fc.double(), fc.double({ min: 0, max: 3e6 }), fc.constantFrom(2_958_465.999_999, Number.NaN)),
      mutatedText(['yyyy-mm-dd hh:mm', '[h]:mm', '"S"00-000', '0.0%']),
      fc.boolean(),
    ),
    parse: ([v, z, date1904]) => cellText({ t: 'n', v, z }, date1904) || undefined,
    check: (text) => expect(text).toMatch(/^[\d.:T-]{1,350}$/),
  }));
