import { Button, Checkbox } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { NameList, PreviewDialog, RunProgress } from '#features/connections/browser';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, Loaded, Notice, Section, Toolbar, useCommand, useDialog } from '#platform/browser/ui';
import type { CourseLink, RosterSync, ScoreSync } from '../domain';
import { api } from './api';

interface ExchangeProps {
  classId: string;
  onClose(): void;
}

function RosterDialog({ classId, onClose }: ExchangeProps): ReactNode {
  const { t } = useTranslation('lti');
  const send = (dryRun: boolean): Promise<RosterSync> =>
    api.call('POST /classes/:id/lti/roster', { params: { id: classId }, query: { dryRun } });

  return (
    <PreviewDialog
      title={t('takeRoster')}
      submitLabel={t('apply')}
      preview={() => send(true)}
      run={() => send(false)}
      onClose={onClose}
    >
      {({ joining, leaving }) => (
        <>
          <NameList title={t('leaving')} names={leaving} />
          <NameList title={t('joining')} names={joining} />
        </>
      )}
    </PreviewDialog>
  );
}

function ScoresDialog({ classId, onClose }: ExchangeProps): ReactNode {
  const { t } = useTranslation('lti');
  const formats = useFormats();
  const send = (dryRun: boolean): Promise<ScoreSync> =>
    api.call('POST /classes/:id/lti/scores', { params: { id: classId }, query: { dryRun } });

  return (
    <PreviewDialog
      title={t('sendScores')}
      submitLabel={t('send')}
      preview={() => send(true)}
      run={() => send(false)}
      progress={<RunProgress classId={classId} />}
      onClose={onClose}
    >
      {({ scores }, isDone) => (
        <NameList
          title={t(isDone ? 'refused' : 'changed')}
          names={scores
            .filter(({ refusal }) => refusal || !isDone)
            .map(({ name, percent, refusal }) => dotted(name, refusal ?? formats.percent(percent)))}
        />
      )}
    </PreviewDialog>
  );
}

function Course({ classId, link }: { classId: string; link: CourseLink }): ReactNode {
  const { t } = useTranslation(['lti', 'common']);
  const [[dialog, open], run] = [useDialog(), useCommand()];
  const setNightly = (isNightly: boolean): void =>
    run(() => api.call('PUT /classes/:id/lti', { params: { id: classId }, body: { isNightly } }), t('common:saved'));

  return (
    <Section title={link.platform} hint={link.course}>
      <Card>
        <Toolbar>
          <Button
            variant="default"
            disabled={!link.hasRoster}
            onClick={() => open((close) => <RosterDialog classId={classId} onClose={close} />)}
          >
            {t('takeRoster')}
          </Button>
          <Button
            variant="default"
            disabled={!link.hasScores}
            onClick={() => open((close) => <ScoresDialog classId={classId} onClose={close} />)}
          >
            {t('sendScores')}
          </Button>
        </Toolbar>
        {!(link.hasRoster && link.hasScores) && <Notice>{t('servicesOff')}</Notice>}
        <Checkbox
          label={t('nightly')}
          checked={link.isNightly}
          onChange={(event) => setNightly(event.currentTarget.checked)}
        />
      </Card>
      {dialog}
    </Section>
  );
}

export function CourseSection({ classId }: { classId: string }): ReactNode {
  const query = useQuery(api.query('GET /classes/:id/lti', { params: { id: classId } }));

  return <Loaded query={query}>{({ link }) => link && <Course classId={classId} link={link} />}</Loaded>;
}
