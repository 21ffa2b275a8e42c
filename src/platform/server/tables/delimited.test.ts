import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTable } from '.';

const read = (text) => readTable(Buffer.from(text));
const cellsOf = async (text) => (await read(text)).rows.map(({ cells }) => cells);

describe('separators', () => {
  const list = [
    ['id', 'name'],
    ['007', 'Ana'],
  ];

  it('takes a space for the separator where the file says so, and never a quote', async () => {
    expect(await cellsOf(`sep= \n"a b" "c"${' '.repeat(2_000_000)}`)).toEqual([['a b', 'c']]);
    expect(await cellsOf('sep="\na"b')).toEqual([['sep="'], ['a"b']]);
  });

  it.each([',', ';', '\t', '|', ', ', ' | '])('splits at %j, with any line end', async (separator) => {
    for (const end of ['\n', '\r\n', '\r']) {
      expect(await cellsOf(list.map((row) => row.join(separator)).join(end))).toEqual(list);
    }
  });

  it("obeys Excel's sep= line, which a spreadsheet does not count as a row", async () => {
    expect((await read('sep=:\r\na,b:c\r\n')).rows).toEqual([{ number: 1, cells: ['a,b', 'c'] }]);
  });

  it.each([
    ['commas in titles', 'Maths, year 2\nRoom 4, north\nMs Ito, tutor\nid;name\n1;Ana', ['1', 'Ana']],
    ['a semicolon in a title', 'Maths; year 2\nid,name\n1,Ana', ['1', 'Ana']],
    ['commas in names', '1;García, Ana\n2;Ruiz, Luis', ['2', 'Ruiz, Luis']],
    ['decimal commas', 'Ana;7,5;8,5\nLuis;6,5;9,5', ['Luis', '6,5', '9,5']],
    ['semicolons in quotes', '1,"a;b;c;d"\n2,"e;f;g;h"', ['2', 'e;f;g;h']],
    ['semicolons in the last column', '1,Ana,A;B\n2,Luis,A;C', ['2', 'Luis', 'A;C']],
    ['one column with separators after it', 'Ana;;\nLuis;;\n', ['Luis']],
    ['a pasted column of inverted names', 'García, Ana\nde la Cruz, José Luis', ['de la Cruz, José Luis']],
    ['two columns of capitalised words', 'Ana, Present\nLuis, Present\nEva, Present', ['Eva', 'Present']],
  ])('is not misled by %s', async (_, text, lastRow) => {
    expect((await cellsOf(text)).at(-1)).toEqual(lastRow);
  });
});

describe('rows', () => {
  it('numbers them as a spreadsheet does, and leaves out the empty ones', async () => {
    expect((await read('\na,"two\r\nlines"\n,,\n  \nb\nc,,d,,\n')).rows).toEqual([
      { number: 2, cells: ['a', 'two\nlines'] },
      { number: 5, cells: ['b'] },
      { number: 6, cells: ['c', '', 'd'] },
    ]);
  });

  it('loses none to a stray quote', async () => {
    expect(await cellsOf('1,"Ana\n2,Luis "Lucho" Ruiz\n3,"Bea" Sanz\n4,"Eva, Jr."\n5,"Cut')).toEqual([
      ['1', '"Ana'],
      ['2', 'Luis "Lucho" Ruiz'],
      ['3', '"Bea" Sanz'],
      ['4', 'Eva, Jr.'],
      ['5', '"Cut'],
    ]);
  });

  it('reads back whatever a correct writer quoted', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'aé1 ,;|\t\n"') }).map((text) => `x${text}x`);
    const table = fc.array(fc.tuple(cell, cell, cell), { minLength: 1 });

    await fc.assert(
      fc.asyncProperty(table, fc.constantFrom(',', ';', '\t', '|'), async (rows, separator) => {
        const lines = rows.map((row) => row.map((text) => `"${text.replaceAll('"', '""')}"`).join(separator));

        expect(await cellsOf(['a,b,c'.replaceAll(',', separator), ...lines].join('\r\n'))).toEqual([
          [...'abc'],
          ...rows,
        ]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('cells', () => {
  it.each([
    ['\u00a0Ana\u00a0Ruiz\u200b ', 'Ana Ruiz'],
    ['\u202aAna\u202c\0', 'Ana'],
    ['\x1b[32mAna\x1b[0m', 'Ana'],
    ['Jose\u0301', 'José'],
    ['علی\u200cرضا\u200c', 'علی\u200cرضا'],
    ['="00123"', '00123'],
    ['"=""00123"""', '00123'],
    ["'00123", '00123'],
    ["'=1+1", '=1+1'],
    ["'t Hart", "'t Hart"],
  ])('reads %j as %j', async (written, text) => {
    expect(await cellsOf(`first column,second column\nx,${written}`)).toContainEqual(['x', text]);
  });
});
