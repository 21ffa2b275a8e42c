import { groupBy, unique } from '#core/collections';
import { fold, listedIn } from '#core/text';
import { nameKey } from '#features/rosters/domain';
import { timetableProblem } from './problems';

interface Teacher {
  id: string;
  name: string;
  externalId: string | null;
  email: string | null;
}

const TITLE = /^(mrs?|ms|miss|dra?|profa?|sra?|srta|lic|don|doña)\.? /i;

export interface TeacherIndex {
  /** The ids of the one or several teachers in a cell. */
  read(cell: string): string[];
  /** The most readable text that `read` takes for this teacher alone. */
  write(id: string): string | undefined;
}

export function indexTeachers(teachers: readonly Teacher[]): TeacherIndex {
  const withoutZeros = (text: string): string => fold(text).replace(/^0+/, '');
  const byId = groupBy(teachers, (teacher) => teacher.id);
  const byExternalId = groupBy(teachers, (teacher) => fold(teacher.externalId ?? ''));
  const byNumber = groupBy(teachers, (teacher) => withoutZeros(teacher.externalId ?? '') || undefined);
  const byEmail = groupBy(teachers, (teacher) => fold(teacher.email ?? ''));
  const byName = groupBy(teachers, (teacher) => nameKey(teacher.name));

  function exactly(text: string): Teacher[] | undefined {
    return (
      byId.get(text) ??
      byExternalId.get(fold(text)) ??
      byEmail.get(fold(text.match(/^[^<]*<([^<>]+)>$/)?.[1] ?? text)) ??
      byName.get(nameKey(text)) ??
      // A spreadsheet drops the zeros in front of an id.
      byNumber.get(withoutZeros(text))
    );
  }

  /** A surname alone, or a name without its second surname. */
  function partly(text: string): Teacher[] {
    const words = nameKey(text.replace(TITLE, '')).split(' ');

    return [...byName].flatMap(([key, found]) => (words.every((word) => key.split(' ').includes(word)) ? found : []));
  }

  function readPart(text: string): string[] {
    const found = exactly(text) ?? partly(text);
    if (found.length > 1) throw timetableProblem('lesson-teacher-ambiguous', { text });
    if (found[0]) return [found[0].id];

    // A comma or "y" may also stand inside one name, so it divides only what are whole names by themselves.
    const several = listedIn(text, /,| y | and /).map((part) => exactly(part) ?? []);
    if (several.length < 2 || several.some(({ length }) => length !== 1))
      throw timetableProblem('lesson-teacher-unknown', { text });

    return several.flat().map(({ id }) => id);
  }

  // The whole cell is tried first, since a line break may fall inside one name.
  const partsOf = (cell: string): string[] =>
    (cell && exactly(cell) ? [cell] : listedIn(cell, /;/)).flatMap((part) =>
      exactly(part) ? part : listedIn(part, /[/&|]/),
    );

  return {
    read: (cell) => unique(partsOf(cell).flatMap(readPart)),
    write(id) {
      const [teacher] = byId.get(id) ?? [];
      const isTheirs = (text: string): boolean =>
        !text.includes(';') &&
        exactly(text)
          ?.map((one) => one.id)
          .join() === id;

      return (
        teacher &&
        [teacher.name, teacher.externalId, teacher.email, id].find((text): text is string => !!text && isTheirs(text))
      );
    },
  };
}
