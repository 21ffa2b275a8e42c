import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Dialog, List, Loaded, Row, Tag, useFirstItems } from '#platform/browser/ui';
import type { Assessment, HistoryLine } from '../domain';
import { api } from './api';
import { showScore } from './words';

function Lines({ lines }: { lines: HistoryLine[] }): ReactNode {
  const { t } = useTranslation('gradebook');
  const [{ zone }, formats] = [useViewer().site, useFormats()];
  const [shown, more] = useFirstItems(lines);

  return (
    <>
      <List empty={t('noHistory')}>
        {shown.map(({ id, student, score, at, by, isPublication }) => (
          <Row
            key={id}
            title={`${student}: ${showScore(score)}`}
            detail={dotted(formats.moment(at, zone), by)}
            tag={isPublication && <Tag tone="green">{t('published')}</Tag>}
          />
        ))}
      </List>
      {more}
    </>
  );
}

export function HistoryDialog({
  assessment: { id, name },
  onClose,
}: {
  assessment: Assessment;
  onClose(): void;
}): ReactNode {
  return (
    <Dialog title={name} onClose={onClose}>
      <Loaded query={useQuery({ ...api.query('GET /assessments/:id/history', { params: { id } }), gcTime: 0 })}>
        {({ lines }) => <Lines lines={lines} />}
      </Loaded>
    </Dialog>
  );
}
