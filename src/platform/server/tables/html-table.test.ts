import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { readTable } from '.';

const cellsOf = async (html) => (await readTable(Buffer.from(html))).rows.map(({ cells }) => cells);

it('reads a page in the charset that it declares', async () => {
  const html =
    '<html><meta content="text/html; charset=iso-8859-2"><table><tr><td>00123</td><td>Łucja</td></tr></table>';

  expect(await readTable(iconv.encode(html, 'iso-8859-2'))).toMatchObject({
    format: 'html',
    encoding: 'iso-8859-2',
    encodingGuessed: false,
    rows: [{ number: 1, cells: ['00123', 'Łucja'] }],
  });
});

it('believes valid UTF-8 over a declaration', async () => {
  expect(await cellsOf('<meta charset="iso-8859-1"><table><tr><td>José')).toEqual([['José']]);
});

it('keeps only the text that a browser would show', async () => {
  const html = `<style>td { color: red }</style><!-- <tr><td>old --><TABLE>
    <TR><TH class="a"><b>Mu&ntilde;oz</b>,<br>\n Jos&#233;&nbsp;<TD>&lt;i&gt; &amp;amp; &#x15F; &unknown;<script>"<td>"</script>`;

  expect(await cellsOf(html)).toEqual([['Muñoz, José', '<i> &amp; ş &unknown;']]);
});

it('keeps columns in line under merged cells, and stacks several tables', async () => {
  const html = `<table><tr><td>Title</table>
    <table><tr><td rowspan=2>A<td colspan="2">Ana<td>1<tr><td>Luis<td><td>2<tr><td>B<td>Eva</table>`;

  expect(await cellsOf(html)).toEqual([['Title'], ['A', 'Ana', '', '1'], ['', 'Luis', '', '2'], ['B', 'Eva']]);
});

it('shows half a character as a browser does, and drops accents past any need', async () => {
  expect(await cellsOf(`<table><td>A&#xd800;na<td>x${'\u0301'.repeat(40_000)}`)).toEqual([
    ['A\ufffdna', `x${'\u0301'.repeat(30)}`],
  ]);
});

it('ignores padding past the last column, but not a value', async () => {
  const padded = `<table><td>Ana${'<td>&nbsp;<td>'.repeat(2000)}`;

  expect(await cellsOf(`${padded}<tr><td>Bruno`)).toEqual([['Ana'], ['Bruno']]);
  await expect(cellsOf(`${padded}x<td>`)).rejects.toMatchObject({ code: 'table-too-many-columns' });
});
