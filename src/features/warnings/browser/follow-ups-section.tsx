import { Textarea } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  FormDialog,
  List,
  Loaded,
  Prose,
  Row,
  Section,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import { api } from './api';

function NoteDialog({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const { t } = useTranslation('warnings');
  const { values: body, bind } = useFields({ text: '' });

  return (
    <FormDialog
      title={t('notes.add')}
      onSubmit={() => api.call('POST /people/:id/follow-ups', { params: { id }, body })}
      onClose={onClose}
    >
      <Textarea label={t('notes.text')} required rows={4} maxLength={2000} data-autofocus {...bind('text')} />
    </FormDialog>
  );
}

export function FollowUpsSection({ personId: id }: { personId: string }): ReactNode {
  const { t } = useTranslation(['warnings', 'common']);
  const formats = useFormats();
  const { zone } = useViewer().site;
  const query = useQuery(api.query('GET /people/:id/follow-ups', { params: { id } }));
  const run = useCommand();
  const [dialog, open] = useDialog();

  return (
    <Section
      title={t('notes.title')}
      hint={t('notes.hint')}
      action={
        <AddButton
          short
          variant="default"
          label={t('notes.add')}
          onClick={() => open((close) => <NoteDialog id={id} onClose={close} />)}
        />
      }
    >
      <Loaded query={query}>
        {({ followUps }) => (
          <List empty={t('notes.none')}>
            {followUps.map((note) => {
              const byline = dotted(note.authorName, formats.moment(note.createdAt, zone));
              const remove = (): void =>
                run(
                  () => api.call('DELETE /follow-ups/:id', { params: note }),
                  t('notes.removed'),
                  () => api.call('POST /people/:id/follow-ups', { params: { id }, body: note }),
                );

              return (
                <Row
                  key={note.id}
                  title={<Prose>{note.text}</Prose>}
                  detail={byline}
                  after={
                    note.canRemove && (
                      <ActionMenu
                        name={byline}
                        actions={[{ label: t('common:remove'), icon: IconTrash, run: remove }]}
                      />
                    )
                  }
                />
              );
            })}
          </List>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}
