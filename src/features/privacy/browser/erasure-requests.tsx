import { Textarea } from '@mantine/core';
import { IconBan, IconEraser } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { MAX_TEXT_LENGTH } from '#features/notifications/domain';
import { useFields, useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { ActionMenu, FormDialog, List, Row, Section, useDialog } from '#platform/browser/ui';
import type { PrivacyOverview } from '../domain';
import { api } from './api';
import { EraseDialog } from './person-data';

function DeclineDialog({ person, onClose }: { person: { id: string; name: string }; onClose(): void }): ReactNode {
  const { t } = useTranslation('privacy');
  const { values, bind } = useFields({ reason: '' });

  return (
    <FormDialog
      title={person.name}
      submitLabel={t('requests.decline')}
      onSubmit={() => api.call('POST /people/:id/erasure-request/decline', { params: person, body: values })}
      onClose={onClose}
    >
      <Textarea
        label={t('requests.reason')}
        description={t('requests.reasonHint')}
        required
        rows={4}
        maxLength={MAX_TEXT_LENGTH}
        data-autofocus
        {...bind('reason')}
      />
    </FormDialog>
  );
}

export function Requests({ requests }: PrivacyOverview): ReactNode {
  const { t } = useTranslation('privacy');
  const { zone } = useViewer().site;
  const formats = useFormats();
  const [dialog, open] = useDialog();

  return (
    <Section title={t('requests.title')} hint={t('requests.hint')}>
      <List empty={t('requests.none')}>
        {requests.map((person) => (
          <Row
            key={person.id}
            title={person.name}
            detail={formats.moment(person.requestedAt, zone)}
            link={{ to: '/people/$personId', params: { personId: person.id } }}
            after={
              <ActionMenu
                name={person.name}
                actions={[
                  {
                    label: t('erase.open'),
                    icon: IconEraser,
                    run: () => open((close) => <EraseDialog person={person} onClose={close} />),
                  },
                  {
                    label: t('requests.decline'),
                    icon: IconBan,
                    run: () => open((close) => <DeclineDialog person={person} onClose={close} />),
                  },
                ]}
              />
            }
          />
        ))}
      </List>
      {dialog}
    </Section>
  );
}
