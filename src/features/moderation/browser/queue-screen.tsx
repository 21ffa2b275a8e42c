import { Button, Title } from '@mantine/core';
import { IconCheck, IconFlag, IconTrash } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { FileList } from '#features/files/browser';
import { dotted } from '#platform/browser/text';
import {
  Byline,
  Card,
  EmptyState,
  Notice,
  Page,
  Pages,
  Prose,
  Segments,
  Tag,
  Toolbar,
  useCommand,
} from '#platform/browser/ui';
import type { Complaint, Outcome } from '../domain';
import { api } from './api';

function ComplaintCard({ complaint }: { complaint: Complaint }): ReactNode {
  const { t } = useTranslation('moderation');
  const { id, kind, subjectId, outcome } = complaint;
  const run = useCommand();
  const decide = (outcome: Outcome): void =>
    run(() => api.call('PUT /complaints/:id', { params: { id }, body: { outcome } }), t(`outcomes.${outcome}`));

  return (
    <Card>
      <Title order={2}>{dotted(t(`kinds.${kind}`), complaint.author)}</Title>
      <Prose>{complaint.excerpt}</Prose>
      <FileList files={complaint.files} />
      <Notice tone="yellow" icon={IconFlag}>
        <Prose>{complaint.reason}</Prose>
      </Notice>
      <Byline name={t('by', { name: complaint.reporter })} at={complaint.createdAt}>
        {outcome && <Tag icon={outcome === 'removed' ? IconTrash : IconCheck}>{t(`outcomes.${outcome}`)}</Tag>}
      </Byline>
      {!outcome && (
        <Toolbar>
          <Button color="red" onClick={() => decide('removed')}>
            {t('remove')}
          </Button>
          <Button variant="default" onClick={() => decide('kept')}>
            {t('keep')}
          </Button>
          {(kind === 'material' || kind === 'contest') && (
            <Button
              variant="subtle"
              component={Link}
              to={`/${kind === 'material' ? 'materials' : 'quizzes'}/${subjectId}`}
            >
              {t('open')}
            </Button>
          )}
        </Toolbar>
      )}
    </Card>
  );
}

export function QueueScreen(): ReactNode {
  const { t } = useTranslation('moderation');
  const [list, setList] = useState<'waiting' | 'decided'>('waiting');
  const options = (['waiting', 'decided'] as const).map((value) => ({ value, label: t(value) }));

  return (
    <Page title={t('title')} back={{ to: '/community' }} narrow>
      <Segments label={t('title')} options={options} value={list} onChoose={setList} />
      <Pages<Complaint>
        queryKey={['complaints', list]}
        load={(last) => api.call('GET /complaints', { query: { decided: list === 'decided', before: last?.id } })}
        empty={<EmptyState icon={IconFlag} title={t('none')} text={t('noneText')} />}
      >
        {(items) => items.map((complaint) => <ComplaintCard key={complaint.id} complaint={complaint} />)}
      </Pages>
    </Page>
  );
}
