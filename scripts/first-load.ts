import type { Plugin } from 'vite';

// What the build does to keep the way from signing in to an open roll small.

/** Sheets that arrive with the component that needs them. The rest are in `theme.css`. */
const LATE_SHEETS: Record<string, string[]> = {
  MultiSelect: ['ScrollArea', 'Popover', 'Combobox', 'Pill', 'PillsInput'],
  NativeSelect: ['Combobox'],
  Checkbox: ['InlineInput', 'Checkbox'],
};

/** Screens are coloured by the tones of `theme.css`. Mantine's own parts use grey, red and indigo. */
const UNUSED = 'pink|grape|violet|blue|cyan|teal|green|lime|yellow|orange';
const UNUSED_VARIABLE = new RegExp(`--mantine-color-(?:${UNUSED})-[\\w-]+:[^;}]+;?`, 'g');
const UNUSED_PALETTE = new RegExp(`(?:${UNUSED}): \\[[^\\]]+\\],?`, 'g');

/** They write style tags, which `ThemeProvider` switches off and the content security policy forbids. */
const STYLE_WRITER = /@mantine\/core\/.*\/(MantineCssVariables|MantineClasses)\.mjs$/;

export const trimMantine: Plugin = {
  name: 'trim-mantine',
  transform(code, id) {
    if (id.endsWith('/ui/theme.css')) return code.replace(UNUSED_VARIABLE, '');
    if (id.endsWith('/MantineProvider/default-colors.mjs')) return code.replace(UNUSED_PALETTE, '');

    const writer = id.match(STYLE_WRITER)?.[1];
    if (writer) return `export const ${writer} = () => null;`;

    const sheets = LATE_SHEETS[id.match(/@mantine\/core\/.*\/(\w+)\.mjs$/)?.[1] ?? ''];

    return sheets && code + sheets.map((name) => `\nimport '@mantine/core/styles/${name}.css';`).join('');
  },
};

const CONTROLS = [
  /@mantine\/core\/.*\/(TextInput|PasswordInput|Textarea|NativeSelect|Stack|Group)\.mjs$/,
  /platform\/browser\/ui\/(action-menu|command|dialog|form|inputs|password-field|preferences|segments)\./,
  /\/Icon(Copy|Trash)\.mjs$/,
  /people\/browser\/avatar\./,
  /platform\/browser\/state\/fields\./,
];

/** Left alone, each control would be a chunk of its own, and dozens of small files compress badly. */
export const CHUNK_GROUPS = [
  { name: 'start', tags: ['$initial' as const], priority: 1 },
  { name: 'controls', test: (id: string) => CONTROLS.some((pattern) => pattern.test(id)) },
];
