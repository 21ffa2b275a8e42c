import { Button, Stack } from '@mantine/core';
import { IconCheck, IconSchool } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { NameList, PreviewDialog } from '#features/connections/browser';
import { SkippedRows } from '#features/rosters/browser';
import { Card, LinkList, List, Loaded, Page, Row, Tag, Toolbar, useCommand, useDialog } from '#platform/browser/ui';
import type { ListImport, StudentList } from '../domain';
import { api } from './api';
import { SignedIn, useIliasCall } from './signed-in';

function ListDialog({ list, onClose }: { list: StudentList; onClose(): void }): ReactNode {
  const { t } = useTranslation('ilias');
  const watched = useIliasCall();
  const send = (dryRun: boolean): Promise<ListImport> =>
    watched(api.call('POST /me/ilias/imports', { query: { dryRun }, body: { listId: list.id } }));

  return (
    <PreviewDialog
      title={list.course}
      submitLabel={t('import')}
      preview={() => send(true)}
      run={() => send(false)}
      onClose={onClose}
    >
      {({ classId, names, skipped }, isDone) =>
        isDone ? (
          <LinkList
            links={[{ to: '/classes/$classId', params: { classId }, icon: IconSchool, title: t('openClass') }]}
          />
        ) : (
          <>
            <NameList title={t('students')} names={names} />
            <SkippedRows rows={skipped} />
          </>
        )
      }
    </PreviewDialog>
  );
}

function Lists(): ReactNode {
  const { t } = useTranslation('ilias');
  const [[dialog, open], run, watched] = [useDialog(), useCommand(), useIliasCall()];
  const query = useQuery({ queryKey: ['ilias lists'], queryFn: () => watched(api.call('GET /me/ilias/lists')) });

  return (
    <Stack>
      <Loaded query={query}>
        {({ lists }) => (
          <List empty={t('noLists')}>
            {lists.map((list) => (
              <Row
                key={list.id}
                title={list.course}
                detail={list.folder}
                tag={
                  list.classId && (
                    <Tag tone="green" icon={IconCheck}>
                      {t('imported')}
                    </Tag>
                  )
                }
                onClick={() => open((close) => <ListDialog list={list} onClose={close} />)}
              />
            ))}
          </List>
        )}
      </Loaded>
      <Toolbar>
        <Button variant="subtle" onClick={() => run(() => api.call('DELETE /me/ilias'))}>
          {t('signOut')}
        </Button>
      </Toolbar>
      {dialog}
    </Stack>
  );
}

export function IliasCoursesScreen(): ReactNode {
  const { t } = useTranslation('ilias');

  return (
    <Page title={t('courses')} back={{ to: '/classes' }} narrow>
      <Card>
        <SignedIn>
          <Lists />
        </SignedIn>
      </Card>
    </Page>
  );
}
