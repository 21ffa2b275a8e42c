import { IconCash, IconChecklist, IconMessages } from '@tabler/icons-react';
import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { BURSARS, hasRole, REGISTRARS } from '#core/actor';
import { AdviceCard } from '#features/advising/browser';
import { StudentGrades, useTaking } from '#features/gradebook/browser';
import { CalculatorScreen, GpaFigures, RecordTerms, TranscriptButton, WithRecord } from '#features/grades/browser';
import { RequestQueue } from '#features/paperwork/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { Card, Columns, LinkList, Page, Section } from '#platform/browser/ui';
import { hasCommunity } from '../destinations';
import { useMenu } from '../menu';

export { StatementScreen } from '#features/fees/browser';
export { GradebookTab } from '#features/gradebook/browser';
export { DocumentsScreen, VerifyDocumentScreen } from '#features/paperwork/browser';
export { SelectionScreen } from '#features/selection/browser';

export function Studies(): ReactNode {
  const { t } = useTranslation();
  const [viewer, hasGrades] = [useViewer(), useArea('grades')];
  const links = useMenu(['attendance', 'record', 'calculator', 'selection', 'fees', 'requests']);
  const personId = viewer.id;

  return (
    <Page title={t('navigation.studies')}>
      <Columns min={400}>
        <Section>
          {hasGrades && (
            <WithRecord personId={personId}>
              {({ cumulative }) =>
                cumulative.gpa !== null && (
                  <Card>
                    <GpaFigures {...cumulative} />
                  </Card>
                )
              }
            </WithRecord>
          )}
          <LinkList
            links={[
              ...links,
              hasCommunity(viewer) && { to: '/community', icon: IconMessages, title: t('navigation.community') },
            ]}
          />
        </Section>
        {hasGrades && (
          <Section>
            <StudentGrades personId={personId} />
          </Section>
        )}
      </Columns>
    </Page>
  );
}

export function OwnClassGrades({ classId }: { classId: string }): ReactNode {
  return <StudentGrades personId={useViewer().id} classId={classId} />;
}

export function Calculator(): ReactNode {
  return <CalculatorScreen taking={useTaking()} />;
}

export function StudentRecord(): ReactNode {
  const { t } = useTranslation('menus');
  const { personId } = useParams({ from: '/app/records/$personId' });
  const [viewer, hasSelection, hasFees, hasDocuments] = [
    useViewer(),
    useArea('selection'),
    useArea('fees'),
    useArea('documents'),
  ];
  const params = { personId };

  return (
    <WithRecord personId={personId}>
      {(record) => (
        <Page title={record.person.name} tabTitle={t('record')} subtitle={t('record')} back="history">
          <Columns min={400}>
            <Section>
              <Card>
                <GpaFigures {...record.cumulative} />
                <TranscriptButton personId={personId} />
              </Card>
              <AdviceCard {...record} />
              {record.canAdvise && (hasSelection || (hasFees && hasRole(viewer, BURSARS))) && (
                <LinkList
                  links={[
                    hasSelection && { to: '/selections/$personId', params, icon: IconChecklist, title: t('selection') },
                    hasFees &&
                      hasRole(viewer, BURSARS) && { to: '/fees/$personId', params, icon: IconCash, title: t('fees') },
                  ]}
                />
              )}
              <RecordTerms record={record} />
              {hasDocuments && record.canAdvise && hasRole(viewer, REGISTRARS) && <RequestQueue personId={personId} />}
            </Section>
            {viewer.id !== personId && (
              <Section>
                <StudentGrades personId={personId} />
              </Section>
            )}
          </Columns>
        </Page>
      )}
    </WithRecord>
  );
}
