import { Checkbox, TextInput } from '@mantine/core';
import { IconPencil, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import {
  ActionMenu,
  AddButton,
  FormDialog,
  List,
  Loaded,
  Row,
  Section,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import { type Level, UNLOCKS } from '../domain';
import { api } from './api';
import { useLevelName, useLevelTerms } from './standing';

function LevelDialog({ level, others, onClose }: { level?: Level; others: Level[]; onClose(): void }): ReactNode {
  const { t } = useTranslation(['levels', 'common']);
  const { values, set, bind } = useFields({
    name: level?.name ?? '',
    points: String(level?.points ?? ''),
    unlocks: level?.unlocks ?? [],
  });
  const levels = [...others, { ...values, points: Number(values.points) }].sort((a, b) => a.points - b.points);

  return (
    <FormDialog
      title={t(level ? 'edit' : 'add')}
      onSubmit={() => api.call('PUT /levels', { body: { levels } })}
      onClose={onClose}
    >
      <TextInput label={t('common:name')} description={t('nameHint')} maxLength={40} {...bind('name')} />
      <TextInput
        type="number"
        label={t('needed')}
        required
        min={0}
        disabled={level?.points === 0}
        {...bind('points')}
      />
      <Checkbox.Group label={t('opens')} value={values.unlocks} onChange={(unlocks) => set({ unlocks })}>
        {UNLOCKS.map((unlock) => (
          <Checkbox key={unlock} value={unlock} label={t(`unlocks.${unlock}`)} />
        ))}
      </Checkbox.Group>
    </FormDialog>
  );
}

export function LevelsSection(): ReactNode {
  const { t } = useTranslation(['levels', 'common']);
  const query = useQuery(api.query('GET /me/standing'));
  const [[dialog, open], run, nameOf] = [useDialog(), useCommand(), useLevelName()];

  const termsOf = useLevelTerms();
  const all = query.data?.levels ?? [];
  const without = (level?: Level): Level[] => all.filter((other) => other !== level);
  const edit = (level?: Level): void =>
    open((close) => <LevelDialog level={level} others={without(level)} onClose={close} />);
  const saving = (levels: Level[]) => (): Promise<unknown> => api.call('PUT /levels', { body: { levels } });

  return (
    <Section
      title={t('levels')}
      hint={t('levelsHint')}
      action={query.data && <AddButton short variant="default" label={t('add')} onClick={() => edit()} />}
    >
      <Loaded query={query}>
        {() => (
          <List>
            {all.map((level, place) => (
              <Row
                key={level.points}
                title={nameOf(level, place)}
                detail={termsOf(level)}
                after={
                  <ActionMenu
                    name={nameOf(level, place)}
                    actions={[
                      { label: t('common:edit'), icon: IconPencil, run: () => edit(level) },
                      place > 0 && {
                        label: t('common:remove'),
                        icon: IconTrash,
                        run: () => run(saving(without(level)), t('removed'), saving(all)),
                      },
                    ]}
                  />
                }
              />
            ))}
          </List>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}
