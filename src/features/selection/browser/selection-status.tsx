import { Button, Textarea } from '@mantine/core';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useArea, useFields } from '#platform/browser/state';
import { dotted, errorText, useFormats } from '#platform/browser/text';
import { Card, Figure, FormDialog, Meter, Notice, Toolbar, useCommand, useDialog } from '#platform/browser/ui';
import { chosenCredits, type Selection } from '../domain';
import { api } from './api';

const TONES = { draft: 'grey', submitted: 'blue', returned: 'orange', approved: 'green' } as const;

function decide({ person, term }: Selection, state: 'approved' | 'returned', comment: string): Promise<unknown> {
  return api.call('PUT /people/:id/selection', {
    params: { id: person.id },
    body: { termId: term.id, state, comment },
  });
}

function ReturnDialog({ selection, onClose }: { selection: Selection; onClose(): void }): ReactNode {
  const { t } = useTranslation('selection');
  const { values, bind } = useFields({ comment: '' });

  return (
    <FormDialog
      title={t('return')}
      submitLabel={t('return')}
      onSubmit={() => decide(selection, 'returned', values.comment)}
      onClose={onClose}
    >
      <Textarea label={t('comment')} required rows={3} maxLength={2000} {...bind('comment')} />
    </FormDialog>
  );
}

export function Status({ selection, bar }: { selection: Selection; bar?: Error }): ReactNode {
  const { t } = useTranslation(['selection', 'advising', 'menus']);
  const [formats, run, hasGrades] = [useFormats(), useCommand(), useArea('grades')];
  const [dialog, open] = useDialog();
  const { person, term, period, state, comment, advisor, canEdit, canDecide, offerings } = selection;
  const isSent = state === 'submitted' || state === 'approved';
  const submit = (): Promise<unknown> =>
    api.call('POST /people/:id/selection', { params: { id: person.id }, body: { termId: term.id } });

  return (
    <Card>
      <div>
        <Figure value={formats.number(chosenCredits(offerings))}>
          {t('ofCredits', { limit: formats.number(period.maxCredits) })}
        </Figure>
        <Meter label={t('maxCredits')} value={chosenCredits(offerings)} most={period.maxCredits} />
      </div>
      <Notice tone={TONES[state]}>
        {dotted(
          t(`states.${state}`, { days: formats.days(period.firstDay, period.lastDay) }),
          comment,
          advisor && state === 'submitted' && t('advising:advisedBy', advisor),
        )}
      </Notice>
      {bar && canEdit && !isSent && <Notice tone="yellow">{errorText(bar)}</Notice>}
      <Toolbar>
        {canEdit && !bar && (
          <Button disabled={!offerings.some(({ holdsSeat }) => holdsSeat)} onClick={() => run(submit)}>
            {t('send')}
          </Button>
        )}
        {canDecide && state === 'submitted' && (
          <Button onClick={() => run(() => decide(selection, 'approved', ''))}>{t('approve')}</Button>
        )}
        {canDecide && isSent && (
          <Button
            variant="default"
            onClick={() => open((close) => <ReturnDialog selection={selection} onClose={close} />)}
          >
            {t('return')}
          </Button>
        )}
        {canDecide && hasGrades && (
          <Button
            variant="subtle"
            renderRoot={(props) => <Link {...props} to="/records/$personId" params={{ personId: person.id }} />}
          >
            {t('menus:record')}
          </Button>
        )}
      </Toolbar>
      {dialog}
    </Card>
  );
}
