import { Button } from '@mantine/core';
import { IconKey } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ComponentType, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator } from '#core/actor';
import { toast, toastError, useDialog } from '#platform/browser/ui';
import { MOST_INVITED, PEOPLE_PER_PAGE, type PeopleFilter, type Person } from '../domain';
import { api } from './api';

/** Inviting belongs to a feature that stands on this one. */
export interface Inviting {
  InviteDialog: ComponentType<{ personIds: string[]; isGrave: boolean; onClose(): void }>;
}

/** From every page of the list, until there are too many. */
async function withoutAccount(filter: PeopleFilter): Promise<Person[]> {
  const found: Person[] = [];

  for (let page = 1; found.length <= MOST_INVITED; page++) {
    const { people, total } = await api.call('GET /people', { query: { ...filter, page } });

    found.push(...people.filter(({ hasAccount }) => !hasAccount));
    if (page * PEOPLE_PER_PAGE >= total) break;
  }

  return found;
}

export function InviteListed({ filter, InviteDialog }: Inviting & { filter: PeopleFilter }): ReactNode {
  const { t } = useTranslation('people');
  const [dialog, open] = useDialog();

  function invite(people: Person[]): void {
    if (people.length === 0) toast(t('allHaveAccounts'));
    else if (people.length > MOST_INVITED) toast(t('tooManyToInvite', { most: MOST_INVITED }));
    else
      open((close) => (
        <InviteDialog personIds={people.map(({ id }) => id)} isGrave={people.some(isAdministrator)} onClose={close} />
      ));
  }

  const { mutate, isPending } = useMutation({ mutationFn: withoutAccount, onSuccess: invite, onError: toastError });

  return (
    <>
      <Button
        variant="default"
        loading={isPending}
        leftSection={<IconKey size={18} aria-hidden />}
        onClick={() => mutate(filter)}
      >
        {t('inviteListed')}
      </Button>
      {dialog}
    </>
  );
}
