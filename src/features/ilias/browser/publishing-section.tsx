import { Button, Text } from '@mantine/core';
import { IconDownload, IconLock, IconLockOpen, IconUpload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isSupervisor } from '#core/actor';
import { Payload, Preview } from '#features/connections/browser';
import type { RunCounts } from '#features/connections/domain';
import { useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import {
  ActionMenu,
  Dialog,
  List,
  Loaded,
  Row,
  Section,
  saveFile,
  Tag,
  useCommand,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import type { IliasSessions } from '../domain';
import { FILE_NAME } from '../domain';
import { api } from './api';
import { SignedIn, useIliasCall } from './signed-in';

function PublishDialog({ id, title, onClose }: { id: string; title: string; onClose(): void }): ReactNode {
  const { t } = useTranslation('ilias');
  const watched = useIliasCall();
  const send = (dryRun: boolean): Promise<{ rows: string[]; counts: RunCounts }> =>
    watched(api.call('POST /sessions/:id/ilias', { params: { id }, query: { dryRun } }));

  return (
    <Dialog title={title} size="lg" onClose={onClose}>
      <SignedIn>
        <Preview submitLabel={t('publish')} preview={() => send(true)} run={() => send(false)} onClose={onClose}>
          {({ rows }, isDone) =>
            isDone ? (
              <Text>{t('isLocked')}</Text>
            ) : (
              <>
                <Text>{t('publishHint')}</Text>
                <Payload label={FILE_NAME} text={rows.join('\n')} />
              </>
            )
          }
        </Preview>
      </SignedIn>
    </Dialog>
  );
}

function Sessions({ classId, sessions }: IliasSessions & { classId: string }): ReactNode {
  const { t } = useTranslation('ilias');
  const [[dialog, open], run, formats, viewer] = [useDialog(), useCommand(), useFormats(), useViewer()];
  const [shown, more] = useFirstItems(sessions, 8);
  const download = (
    <Button
      variant="default"
      leftSection={<IconDownload size={18} aria-hidden />}
      onClick={() => run(() => api.call('POST /classes/:id/ilias/file', { params: { id: classId } }).then(saveFile))}
    >
      {t('download')}
    </Button>
  );

  return (
    <Section title="ILIAS" hint={FILE_NAME} action={download}>
      <List empty={t('noSessions')}>
        {shown.map(({ id, startsAt, group, publishedAt }) => {
          const title = formats.moment(startsAt, viewer.site.zone);
          const unlock = {
            label: t('unlock'),
            icon: IconLockOpen,
            run: () => run(() => api.call('DELETE /sessions/:id/ilias', { params: { id } }), t('unlocked')),
          };

          return publishedAt ? (
            <Row
              key={id}
              title={title}
              detail={group}
              tag={
                <Tag tone="green" icon={IconLock}>
                  {t('published')}
                </Tag>
              }
              after={isSupervisor(viewer) && <ActionMenu name={title} actions={[unlock]} />}
            />
          ) : (
            <Row
              key={id}
              title={title}
              detail={group}
              tag={<Tag icon={IconUpload}>{t('unpublished')}</Tag>}
              onClick={() => open((close) => <PublishDialog id={id} title={title} onClose={close} />)}
            />
          );
        })}
      </List>
      {more}
      {dialog}
    </Section>
  );
}

export function PublishingSection({ classId }: { classId: string }): ReactNode {
  const query = useQuery(api.query('GET /classes/:id/ilias', { params: { id: classId } }));

  return <Loaded query={query}>{(data) => data.isLinked && <Sessions {...data} classId={classId} />}</Loaded>;
}
