import { Stack } from '@mantine/core';
import { IconMessage } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { compareText } from '#core/collections';
import { useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { Card, Dialog, List, Row, Section, Tag, useDialog, useFirstItems } from '#platform/browser/ui';
import type { Classroom } from '../domain';
import { api } from './api';
import { Thread } from './thread';

function PrivateThread({ classroom, studentId }: { classroom: Classroom; studentId: string }): ReactNode {
  const params = { id: classroom.id };
  const write = (text: string): Promise<unknown> =>
    api.call('POST /classes/:id/private-comments', { params, body: { studentId, text } });

  return (
    <Thread
      name={`${classroom.id} ${studentId}`}
      load={(before) => api.call('GET /classes/:id/private-comments', { params, query: { studentId, before } })}
      write={classroom.archived ? undefined : write}
    />
  );
}

export function PrivateComments({ classroom }: { classroom: Classroom }): ReactNode {
  const { t } = useTranslation('classroom');
  const [[dialog, open], formats, viewer] = [useDialog(), useFormats(), useViewer()];
  const [threads, more] = useFirstItems(
    classroom.threads.toSorted((a, b) => compareText(b.lastAt ?? '', a.lastAt ?? '')),
  );

  if (!classroom.canManage)
    return (
      <Section title={t('private.title')} hint={t('private.forStudent')}>
        <Card>
          <PrivateThread classroom={classroom} studentId={viewer.id} />
        </Card>
      </Section>
    );

  function show({ id, name }: { id: string; name: string }): void {
    open((close) => (
      <Dialog title={name} onClose={close}>
        <Stack>
          <PrivateThread classroom={classroom} studentId={id} />
        </Stack>
      </Dialog>
    ));
  }

  return (
    <Section title={t('private.title')} hint={t('private.forTeacher')}>
      <List>
        {threads.map(({ student, lastAt, awaitsTeacher }) => (
          <Row
            key={student.id}
            title={student.name}
            detail={lastAt && formats.moment(lastAt, viewer.site.zone)}
            tag={
              awaitsTeacher && (
                <Tag tone="yellow" icon={IconMessage}>
                  {t('private.waits')}
                </Tag>
              )
            }
            onClick={() => show(student)}
          />
        ))}
      </List>
      {more}
      {dialog}
    </Section>
  );
}
