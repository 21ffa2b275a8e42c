import { Button, Checkbox, Group, Stack, Text } from '@mantine/core';
import { IconCircleCheck, IconNfc } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { CardReading } from '#core/card-reading';
import { Avatar } from '#features/people/browser';
import { isProblem } from '#platform/browser/api';
import { CardCamera, canWriteCards, NfcNotice, signalOutcome, useCards, writeCard } from '#platform/browser/hardware';
import { useFields } from '#platform/browser/state';
import { Dialog, ErrorNotice, Notice, useDialog } from '#platform/browser/ui';
import { type Holder, keyToIssue, ndefText } from '../domain';
import { api } from './api';
import { readerKind } from './reader-kind';
import { CalibrateDialog } from './reader-section';

/** Goes through the people one by one, and gives each the next card that is tapped. */
export function IssueDialog({ people, onClose }: { people: readonly Holder[]; onClose(): void }): ReactNode {
  const { t } = useTranslation(['cards', 'common']);
  const [place, setPlace] = useState(0);
  const { values, set } = useFields({ writes: false, usesCamera: false });
  const [dialog, open] = useDialog();
  const person = people[place];

  const issue = useMutation({
    async mutationFn({ reading, to }: { reading: CardReading; to: Holder }) {
      const { externalId } = to;
      await api.call('POST /people/:id/cards', { params: to, body: { key: keyToIssue(reading, readerKind()) } });

      // Only now is it known not to be someone else's. If this fails, tapping it again tries again.
      if (values.writes && reading.chipId && externalId) await writeCard(ndefText({ ...to, externalId }));

      setPlace(people.indexOf(to) + 1);
      signalOutcome('accepted');
      return to;
    },
    onError: () => signalOutcome('refused'),
  });

  useCards((reading) => person && !issue.isPending && issue.mutate({ reading, to: person }));

  return (
    <Dialog title={t('issue.title', { count: people.length })} onClose={onClose}>
      <Stack>
        {issue.data && (
          <Notice tone="green" icon={IconCircleCheck}>
            {t('issue.issued', issue.data)}
          </Notice>
        )}
        <ErrorNotice error={issue.error} />
        {isProblem(issue.error, 'reader-not-calibrated') && (
          <Button onClick={() => open((close) => <CalibrateDialog onClose={close} />)}>{t('reader.calibrate')}</Button>
        )}

        {person && (
          <>
            <Group wrap="nowrap" role="status">
              <Avatar person={person} size={72} />
              <div style={{ flex: 1 }}>
                <Text fw={700} size="lg">
                  {t('issue.tapFor', person)}
                </Text>
                {people.length > 1 && (
                  <Text c="dimmed">{t('issue.place', { place: place + 1, total: people.length })}</Text>
                )}
              </div>
              <IconNfc size={36} aria-hidden />
            </Group>
            <NfcNotice />
            {values.usesCamera && <CardCamera />}
            <div>
              {canWriteCards() && (
                <Checkbox
                  label={t('issue.write')}
                  description={!person.externalId && t('issue.noNumber')}
                  checked={values.writes}
                  onChange={(event) => set({ writes: event.currentTarget.checked })}
                />
              )}
              <Checkbox
                label={t('useCamera')}
                checked={values.usesCamera}
                onChange={(event) => set({ usesCamera: event.currentTarget.checked })}
              />
            </div>
          </>
        )}

        <Group justify="flex-end" gap="xs">
          {place < people.length - 1 && (
            <Button variant="default" onClick={() => setPlace(place + 1)}>
              {t('issue.skip')}
            </Button>
          )}
          <Button onClick={onClose}>{t('common:done')}</Button>
        </Group>
      </Stack>
      {dialog}
    </Dialog>
  );
}
