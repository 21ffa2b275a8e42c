import { Button } from '@mantine/core';
import { IconUsers } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ListedPerson } from '#features/people/domain';
import { Copied } from '#features/sync/browser';
import { useToday } from '#platform/browser/state';
import { Card, EmptyState, Section, Toolbar } from '#platform/browser/ui';
import { api } from './api';
import { WithCard } from './card-screen';
import { LessonList } from './lesson-list';
import { Totals } from './totals';

interface FamilyProps {
  /** What a guardian can do for a child. */
  controls(child: ListedPerson): ReactNode;
}

function Child({ child, controls }: FamilyProps & { child: ListedPerson }): ReactNode {
  const { t } = useTranslation('absences');
  const today = useToday();

  return (
    <Section title={child.name}>
      <WithCard personId={child.id}>
        {(card) => (
          <>
            {card.until === today && <LessonList lessons={card.lessons.filter(({ day }) => day === today)} />}
            <Toolbar>
              {controls(child)}
              <Button
                variant="default"
                renderRoot={(props) => <Link {...props} to="/students/$personId" params={{ personId: child.id }} />}
              >
                {t('seeCalendar')}
              </Button>
            </Toolbar>
            <Card>
              <Totals card={card} />
            </Card>
          </>
        )}
      </WithCard>
    </Section>
  );
}

/** A guardian's day: each child's lessons, and their year so far. */
export function Children({ controls }: FamilyProps): ReactNode {
  const { t } = useTranslation('absences');

  return (
    <Copied name="children" query={api.query('GET /me/children')}>
      {({ children }) =>
        children.length > 0 ? (
          children.map((child) => <Child key={child.id} child={child} controls={controls} />)
        ) : (
          <EmptyState icon={IconUsers} title={t('noChildren')} text={t('noChildrenText')} />
        )
      }
    </Copied>
  );
}
