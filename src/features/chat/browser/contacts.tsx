import { Button, Stack, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconX } from '@tabler/icons-react';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields, useViewer } from '#platform/browser/state';
import { Dialog, ErrorNotice, FormDialog, List, Loaded, Row, SearchInput, Toolbar } from '#platform/browser/ui';
import type { Contact, Conversation, Group as NewGroup } from '../domain';
import { api } from './api';

/** The people whom the viewer may write to, by name. */
function Contacts({
  chosen = [],
  onChoose,
}: {
  chosen?: readonly string[];
  onChoose(person: Contact): void;
}): ReactNode {
  const { t } = useTranslation('chat');
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed, 200);
  const query = useQuery({ ...api.query('GET /contacts', { query: { search } }), placeholderData: keepPreviousData });

  return (
    <Stack>
      <Toolbar>
        <SearchInput label={t('findPerson')} value={typed} onChange={setTyped} />
      </Toolbar>
      <Loaded query={query}>
        {({ people }) => (
          <List empty={t('noContacts')}>
            {people
              .filter(({ id }) => !chosen.includes(id))
              .map((person) => (
                <Row
                  key={person.id}
                  title={person.name}
                  detail={t(`parties.${person.party}`)}
                  onClick={() => onChoose(person)}
                />
              ))}
          </List>
        )}
      </Loaded>
    </Stack>
  );
}

function useOpenConversation(): (conversation: { id: string }) => Promise<void> {
  const navigate = useNavigate();

  return ({ id }) => navigate({ to: '/chat/$conversationId', params: { conversationId: id } });
}

export function DirectDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('chat');
  const show = useOpenConversation();
  const { mutate, error } = useMutation({
    mutationFn: (personId: string) => api.call('POST /direct-conversations', { body: { personId } }).then(show),
  });

  return (
    <Dialog title={t('new.direct')} onClose={onClose}>
      <ErrorNotice error={error} />
      <Contacts onChoose={({ id }) => mutate(id)} />
    </Dialog>
  );
}

/** With a group it edits that one. */
export function GroupDialog({
  kind,
  group,
  onClose,
}: {
  kind: NewGroup['kind'];
  group?: Conversation;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation(['chat', 'common']);
  const [show, viewer] = [useOpenConversation(), useViewer()];
  const before: { id: string; name: string }[] = group?.members.filter(({ id }) => id !== viewer.id) ?? [];
  const { values, set, bind } = useFields({ name: group?.name ?? '', people: before });
  const [{ name, people }, personIds] = [values, values.people.map(({ id }) => id)];

  function save(): Promise<unknown> {
    if (!group) return api.call('POST /conversations', { body: { kind, name, personIds } }).then(show);

    const formerIds = before.map(({ id }) => id);
    const body = {
      name,
      add: personIds.filter((id) => !formerIds.includes(id)),
      remove: formerIds.filter((id) => !personIds.includes(id)),
    };

    return api.call('PATCH /conversations/:id', { params: { id: group.id }, body });
  }

  return (
    <FormDialog title={t(group ? 'editGroup' : `new.${kind}`)} onSubmit={save} onClose={onClose}>
      <TextInput label={t('common:name')} required maxLength={80} data-autofocus {...bind('name')} />
      <Toolbar>
        {people.map((person) => (
          <Button
            key={person.id}
            variant="light"
            aria-label={t('takeOut', person)}
            rightSection={<IconX size={16} aria-hidden />}
            onClick={() => set({ people: people.filter((other) => other !== person) })}
          >
            {person.name}
          </Button>
        ))}
      </Toolbar>
      <Contacts chosen={personIds} onChoose={(person) => set({ people: [...people, person] })} />
    </FormDialog>
  );
}
