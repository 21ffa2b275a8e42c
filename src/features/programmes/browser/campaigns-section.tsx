import { Text, TextInput } from '@mantine/core';
import { IconPencil, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  Columns,
  DayRangeFields,
  FormDialog,
  List,
  Row,
  Section,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import type { Campaign, Programme } from '../domain';
import { api } from './api';

/** Empty for a campaign without a certificate. */
export function useGoalText(): (campaign: Campaign) => string {
  const { t } = useTranslation('programmes');

  return ({ visitsNeeded, pointsNeeded }) => {
    const goals = [
      visitsNeeded && t('goal.visits', { count: visitsNeeded }),
      pointsNeeded && t('goal.points', { count: pointsNeeded }),
    ].filter(Boolean);

    return goals.length > 0 ? t('goal.text', { goals: goals.join(t('goal.or')) }) : '';
  };
}

function CampaignDialog({
  programmeId,
  campaign,
  onClose,
}: {
  programmeId: string;
  campaign?: Campaign;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation(['programmes', 'common']);
  const { values, bind } = useFields({
    name: '',
    firstDay: '',
    lastDay: '',
    ...campaign,
    visitsNeeded: String(campaign?.visitsNeeded ?? ''),
    pointsNeeded: String(campaign?.pointsNeeded ?? ''),
  });
  const body = {
    ...values,
    visitsNeeded: Number(values.visitsNeeded) || null,
    pointsNeeded: Number(values.pointsNeeded) || null,
  };

  const save = (): Promise<unknown> =>
    campaign
      ? api.call('PUT /campaigns/:id', { params: { id: campaign.id }, body })
      : api.call('POST /programmes/:id/campaigns', { params: { id: programmeId }, body });

  return (
    <FormDialog title={campaign?.name ?? t('campaigns.add')} onSubmit={save} onClose={onClose}>
      <TextInput label={t('common:name')} required maxLength={120} {...bind('name')} />
      <DayRangeFields values={values} bind={bind} />
      <Text size="sm" c="dimmed">
        {t('campaigns.goalHint')}
      </Text>
      <Columns min={140}>
        <TextInput type="number" min={1} label={t('campaigns.visitsNeeded')} {...bind('visitsNeeded')} />
        <TextInput type="number" min={1} label={t('campaigns.pointsNeeded')} {...bind('pointsNeeded')} />
      </Columns>
    </FormDialog>
  );
}

export function CampaignsSection({ programme: { id, campaigns, canManage } }: { programme: Programme }): ReactNode {
  const { t } = useTranslation(['programmes', 'common']);
  const [formats, goalText, run] = [useFormats(), useGoalText(), useCommand()];
  const [dialog, open] = useDialog();

  const edit = (campaign?: Campaign): void =>
    open((close) => <CampaignDialog programmeId={id} campaign={campaign} onClose={close} />);
  const remove = (campaign: Campaign): void =>
    run(
      () => api.call('DELETE /campaigns/:id', { params: { id: campaign.id } }),
      t('campaigns.removed'),
      () => api.call('POST /programmes/:id/campaigns', { params: { id }, body: campaign }),
    );

  return (
    <Section
      title={t('campaigns.title')}
      hint={t('campaigns.hint')}
      action={canManage && <AddButton short variant="light" label={t('campaigns.add')} onClick={() => edit()} />}
    >
      <List empty={t('campaigns.none')}>
        {campaigns.map((campaign) => (
          <Row
            key={campaign.id}
            title={campaign.name}
            detail={dotted(formats.days(campaign.firstDay, campaign.lastDay), goalText(campaign))}
            after={
              canManage && (
                <ActionMenu
                  name={campaign.name}
                  actions={[
                    { label: t('common:edit'), icon: IconPencil, run: () => edit(campaign) },
                    { label: t('common:remove'), icon: IconTrash, run: () => remove(campaign) },
                  ]}
                />
              )
            }
          />
        ))}
      </List>
      {dialog}
    </Section>
  );
}
