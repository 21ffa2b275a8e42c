import { Button, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useToday, useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { Card, ConfirmDialog, Form, Section, Toolbar, toast, useDialog } from '#platform/browser/ui';
import { type Participant, participantProblem, readDocument } from '../domain';
import { api } from './api';
import { useDescribeParticipant } from './words';

export function RequestsSection(): ReactNode {
  const { t } = useTranslation('participants');
  const { zone } = useViewer().site;
  const [formats, describe, today] = [useFormats(), useDescribeParticipant(), useToday()];
  const [text, setText] = useState('');
  const [found, setFound] = useState<Participant>();
  const [dialog, open] = useDialog();

  async function find(): Promise<void> {
    const body = readDocument(text, '', today);

    setFound(undefined);
    if (!body) throw participantProblem('participant-not-found');
    setFound(await api.call('POST /participants/find', { body }));
  }

  async function forget({ id }: Participant, how: 'anonymise' | 'erase', password: string): Promise<void> {
    await api.call('POST /participants/:id/forget', { params: { id }, body: { how, password } });
    setFound(undefined);
    setText('');
    toast(t('requests.done'));
  }

  const ask = (participant: Participant, how: 'anonymise' | 'erase'): void =>
    open((close) => (
      <ConfirmDialog
        title={t(`requests.${how}`)}
        submitLabel={t(`requests.${how}`)}
        onSubmit={(password) => forget(participant, how, password)}
        onClose={close}
      >
        {t(`requests.${how}Text`)}
      </ConfirmDialog>
    ));

  return (
    <Section title={t('requests.title')} hint={t('requests.hint')}>
      <Card>
        <Form submitLabel={t('requests.find')} onSubmit={find}>
          <TextInput
            label={t('requests.number')}
            description={t('requests.numberHint')}
            autoComplete="off"
            required
            value={text}
            onChange={(event) => setText(event.currentTarget.value)}
          />
        </Form>
        {found && (
          <>
            <div>
              <Text fw={700}>{found.name ?? t('nameless')}</Text>
              <Text size="sm">{describe(found)}</Text>
              {found.consentedAt && (
                <Text size="sm" c="dimmed">
                  {t('requests.consented', {
                    moment: formats.moment(found.consentedAt, zone),
                    text: found.consentText,
                  })}
                </Text>
              )}
            </div>
            <Toolbar>
              {(['anonymise', 'erase'] as const).map((how) => (
                <Button key={how} variant="default" onClick={() => ask(found, how)}>
                  {t(`requests.${how}`)}
                </Button>
              ))}
            </Toolbar>
          </>
        )}
      </Card>
      {dialog}
    </Section>
  );
}
