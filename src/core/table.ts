export type TableFormat = 'csv' | 'html' | 'xml' | 'xlsx' | 'xls' | 'ods';

export interface TableRow {
  /** The row number that a spreadsheet shows for this row, from 1. */
  number: number;
  /** Trimmed text, without the empty cells at the end. Dates in workbooks are written as in ISO 8601. */
  cells: string[];
}

export interface Table {
  /** `csv` is any separated text, pasted text included; `xml` is Excel's 2003 XML format. */
  format: TableFormat;
  /** Null for binary workbooks, which leave no choice. */
  encoding: Encoding | null;
  /** Nothing in the file settled its encoding, so a person should check the accents. */
  encodingGuessed: boolean;
  /** Empty for formats that have no sheets. */
  sheets: string[];
  sheet: string | null;
  /** Empty rows are left out; the gaps in `number` show where they were. */
  rows: TableRow[];
}

export interface TableOptions {
  /** Overrides whatever a text file suggests about itself. */
  encoding?: string;
  /** By default, the first visible sheet that has data. */
  sheet?: string;
}

export const MEGABYTE = 1024 * 1024;

export const TABLE_LIMITS = {
  bytes: 20 * MEGABYTE,
  unpackedBytes: 150 * MEGABYTE,
  rows: 100_000,
  /** Titles, headings and totals are allowed this many rows on top of the data. */
  headingRows: 50,
  columns: 2_000,
  cells: 5_000_000,
  /** What Excel allows. */
  charactersInCell: 32_767,
} as const;

/** The encodings that a person may pick, each with the writing that it serves. */
export const ENCODINGS = {
  'utf-8': 'unicode',
  'utf-16le': 'unicode',
  'utf-16be': 'unicode',
  'utf-32le': 'unicode',
  'utf-32be': 'unicode',
  'windows-1252': 'western',
  'iso-8859-15': 'western',
  macintosh: 'western',
  cp850: 'western',
  cp437: 'western',
  'windows-1254': 'turkish',
  cp857: 'turkish',
  'mac-turkish': 'turkish',
  'windows-1250': 'central-european',
  'iso-8859-2': 'central-european',
  cp852: 'central-european',
  'mac-centeuro': 'central-european',
  'windows-1257': 'baltic',
  'windows-1251': 'cyrillic',
  'koi8-r': 'cyrillic',
  cp866: 'cyrillic',
  'mac-cyrillic': 'cyrillic',
  'windows-1253': 'greek',
  'windows-1255': 'hebrew',
  'windows-1256': 'arabic',
  'windows-1258': 'vietnamese',
  'windows-874': 'thai',
  shift_jis: 'japanese',
  'euc-jp': 'japanese',
  'euc-kr': 'korean',
  gb18030: 'simplified-chinese',
  big5: 'traditional-chinese',
} as const;

export type Encoding = keyof typeof ENCODINGS;

export function isEncoding(name: string): name is Encoding {
  return Object.hasOwn(ENCODINGS, name);
}
