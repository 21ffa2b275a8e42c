import type { ReactNode } from 'react';
import { List, Row, Section, useFirstItems } from '#platform/browser/ui';

export function NameList({ title, names }: { title: string; names: readonly string[] }): ReactNode {
  const [shown, more] = useFirstItems(
    names.map((name, place) => ({ name, place })),
    8,
  );
  if (names.length === 0) return null;

  return (
    <Section title={title}>
      <List>
        {shown.map(({ name, place }) => (
          <Row key={place} title={name} />
        ))}
      </List>
      {more}
    </Section>
  );
}
