import { Anchor, Button, Group, Text, Textarea } from '@mantine/core';
import { IconHourglassLow, IconX } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { FileList } from '#features/files/browser';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  Card,
  FormDialog,
  Notice,
  Prose,
  Segments,
  StatusTag,
  Tag,
  Toolbar,
  toast,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import { DECISIONS, type Decision, type Excuse, MAX_REASON_LENGTH } from '../domain';
import { api } from './api';

function DecideDialog({ excuse, onClose }: { excuse: Excuse; onClose(): void }): ReactNode {
  const { t } = useTranslation('excuses');
  const {
    values: body,
    set,
    bind,
  } = useFields({ decision: excuse.decision ?? ('excused' as Decision), answer: excuse.answer });

  return (
    <FormDialog
      title={excuse.person.name}
      onSubmit={() =>
        api
          .call('PUT /excuses/:id/decision', { params: excuse, body })
          .then(() => toast(dotted(excuse.person.name, t(`decisions.${body.decision}`))))
      }
      onClose={onClose}
    >
      <Segments
        label={t('decide')}
        options={DECISIONS.map((value) => ({ value, label: t(`decisions.${value}`) }))}
        value={body.decision}
        onChoose={(decision) => set({ decision })}
      />
      <Text size="sm" c="dimmed">
        {t(`meanings.${body.decision}`)}
      </Text>
      <Textarea
        label={t('answer')}
        description={t('answerHint')}
        rows={2}
        maxLength={MAX_REASON_LENGTH}
        {...bind('answer')}
      />
    </FormDialog>
  );
}

function DecisionTag({ decision }: Pick<Excuse, 'decision'>): ReactNode {
  const { t } = useTranslation('excuses');
  if (decision === null)
    return (
      <Tag tone="yellow" icon={IconHourglassLow}>
        {t('waiting')}
      </Tag>
    );

  return decision === 'declined' ? (
    <Tag tone="red" icon={IconX}>
      {t('decisions.declined')}
    </Tag>
  ) : (
    <StatusTag status={decision} />
  );
}

export function ExcuseCard({ excuse }: { excuse: Excuse }): ReactNode {
  const { t } = useTranslation('excuses');
  const formats = useFormats();
  const { zone } = useViewer().site;
  const run = useCommand();
  const [dialog, open] = useDialog();
  const { person, sessions, decision, deciderName, answer } = excuse;
  const params = { id: excuse.id };

  return (
    <Card>
      <Group justify="space-between">
        <Anchor
          fw={600}
          renderRoot={(props) => <Link {...props} to="/students/$personId" params={{ personId: person.id }} />}
        >
          {person.name}
        </Anchor>
        <DecisionTag decision={decision} />
      </Group>
      <div>
        {sessions.length === 0 && <Text fw={600}>{formats.days(excuse.firstDay, excuse.lastDay)}</Text>}
        {sessions.map((session) => (
          <Text key={session.id} fw={600}>
            {dotted(session.className, formats.moment(session.startsAt, session.zone))}
          </Text>
        ))}
        <Text size="sm" c="dimmed">
          {t('askedBy', { name: excuse.askerName, moment: formats.moment(excuse.createdAt, zone) })}
        </Text>
      </div>
      <Prose>{excuse.reason}</Prose>
      <FileList files={excuse.files} />
      {decision && (
        <Notice tone="grey">
          {t('decidedBy', { name: deciderName })}
          <Prose>{answer}</Prose>
        </Notice>
      )}
      <Toolbar>
        {excuse.canDecide && (
          <Button
            variant={decision ? 'default' : 'filled'}
            onClick={() => open((close) => <DecideDialog excuse={excuse} onClose={close} />)}
          >
            {t(decision ? 'decideAgain' : 'decide')}
          </Button>
        )}
        {excuse.canChange && (
          <Button
            variant="default"
            onClick={() => run(() => api.call('DELETE /excuses/:id', { params }), t('withdrawn'))}
          >
            {t('withdraw')}
          </Button>
        )}
      </Toolbar>
      {dialog}
    </Card>
  );
}
