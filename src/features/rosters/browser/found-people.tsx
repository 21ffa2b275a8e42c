import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { List, Row, Section, Tag, useFirstItems } from '#platform/browser/ui';

const TONES = { added: 'green', updated: 'blue', unchanged: 'grey' } as const;

interface Found {
  name: string;
  detail: string;
  outcome: keyof typeof TONES;
}

export function FoundPeople({ people }: { people: Found[] }): ReactNode {
  const { t } = useTranslation('rosters');
  const [shown, more] = useFirstItems([...people.entries()], 6);
  const countOf = (outcome: string): number => people.filter((person) => person.outcome === outcome).length;

  return (
    <Section title={t('found', { count: people.length })}>
      <Group gap={6}>
        {(['added', 'updated', 'unchanged'] as const).map((outcome) => (
          <Tag key={outcome} tone={TONES[outcome]}>{`${t(`outcomes.${outcome}`)} ${countOf(outcome)}`}</Tag>
        ))}
      </Group>
      {shown.length > 0 && (
        <List>
          {shown.map(([place, { name, detail, outcome }]) => (
            <Row
              key={place}
              title={name}
              detail={detail}
              tag={<Tag tone={TONES[outcome]}>{t(`outcomes.${outcome}`)}</Tag>}
            />
          ))}
        </List>
      )}
      {more}
    </Section>
  );
}
