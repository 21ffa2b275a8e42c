import { dotted } from '#platform/browser/text';

interface Choice {
  value: string;
  label: string;
}

/** The options of a select: the current ones, and an archived one only while it is chosen. */
export function choicesOf(
  items: readonly { id: string; name: string; archived?: boolean }[],
  chosen?: string,
): Choice[] {
  return items
    .filter(({ id, archived }) => !archived || id === chosen)
    .map(({ id, name }) => ({ value: id, label: name }));
}

export function classChoices(classes: readonly { id: string; name: string; code: string }[], none: string): Choice[] {
  return [
    { value: '', label: none },
    ...classes.map(({ id, name, code }) => ({ value: id, label: dotted(name, code !== name && code) })),
  ];
}
