import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { describe, expect, it, vi } from 'vitest';

// The real program, caught just before it would run.
const parse = vi.spyOn(Command.prototype, 'parseAsync').mockResolvedValue(undefined);
await import('../src/main/cli/cli');
const [program] = parse.mock.contexts;
parse.mockRestore();

const files = ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => path.join('docs', name))];
const pages = files.filter((file) => file.endsWith('.md'));

const FENCED = /^```.*?^```/gms;
const FLAG = /(?<![\w-])--[a-z][a-z-]*/g;
const VARIABLE = /ADSUM_[A-Z_]+/g;

const read = (page) => readFileSync(page, 'utf8');
const proseOf = (page) => read(page).replace(FENCED, '');
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.at(-1));

/** As GitHub makes them. */
const anchorsOf = (page) =>
  found(proseOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page) =>
  found(proseOf(page), /\]\((?!https:)([^)]+)\)/g).map((link) => {
    const [file, anchor] = link.split('#');

    return { page, link, anchor, file: file ? path.join(path.dirname(page), file) : page };
  });

/** Each line of a block of code, and each span of it in the text. */
const codeOf = (page) => [
  ...found(read(page), FENCED).flatMap((block) => block.replaceAll('\\\n', '').split('\n')),
  ...found(proseOf(page), /`([^`]+)`/g),
];

describe('links', () => {
  const links = pages.flatMap(linksOf);

  it('lead to a file, and to a heading in it', () => {
    const resolves = ({ file, anchor }) => existsSync(file) && (!anchor || anchorsOf(file).includes(anchor));

    expect(links.filter((link) => !resolves(link)).map(({ page, link }) => `${page}: ${link}`)).toEqual([]);
  });

  it('lead from the README to every page', () => {
    const listed = ['README.md', ...linksOf('README.md').map(({ file }) => file)];

    expect(pages.filter((page) => !listed.includes(page))).toEqual([]);
  });
});

describe('the adsum command', () => {
  const treeOf = (command) => [command, ...command.commands.flatMap(treeOf)];
  const nameOf = (command) => (command.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name());
  const flagsOf = (commands) => commands.flatMap(({ options }) => options.map(({ long }) => long));

  function exists(call) {
    let command = program;

    for (const word of call.split(' ')) {
      if (command.commands.length === 0 || word.startsWith('-')) break;

      command = command.commands.find((one) => one.name() === word);
      if (!command) return false;
    }

    return found(call, FLAG).every((flag) => flagsOf([program, command]).includes(flag));
  }

  it('has every command that the docs give, with its flags', () => {
    const CALL = /(?:^|=\S+ |env |from: |adsum )adsum ([a-z-][^#]*)/g;
    const calls = pages.flatMap(codeOf).flatMap((code) => found(code, CALL));

    expect(calls).toContain('verify FILE --key FINGERPRINT');
    expect(calls.filter((call) => !exists(call))).toEqual([]);
  });

  it('has the flags that the docs name by themselves, and no others', () => {
    // Those on the page of figures are the benchmark's.
    const code = pages.filter((page) => !page.endsWith('performance.md')).flatMap(codeOf);
    const named = code.filter((one) => /^(--|adsum )/.test(one)).flatMap((one) => found(one, FLAG));

    expect(new Set(named)).toEqual(new Set(['--help', ...flagsOf(treeOf(program))]));
  });

  it('has no command that its page leaves out', () => {
    const names = treeOf(program).map(nameOf);

    expect(names.filter((name) => !read('docs/commands.md').includes(name))).toEqual([]);
  });

  it('takes the variables that the docs name, and has them all on the page of settings', () => {
    const known = new Set([
      ...treeOf(program).flatMap(({ options }) => options.flatMap(({ envVar }) => envVar ?? [])),
      ...found(read('src/main/cli/environment.ts'), VARIABLE),
    ]);

    expect(new Set(found(read('docs/settings.md'), VARIABLE))).toEqual(known);
    expect(new Set(pages.flatMap((page) => found(read(page), VARIABLE)))).toEqual(known);
  });
});
