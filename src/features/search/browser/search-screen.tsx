import { Stack, VisuallyHidden } from '@mantine/core';
import { IconDoor, IconSchool, IconUser } from '@tabler/icons-react';
import type { LinkProps } from '@tanstack/react-router';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { matchesSearch } from '#core/text';
import { dotted, useFormats } from '#platform/browser/text';
import {
  LinkList,
  List,
  type ListedLink,
  Loading,
  NothingFound,
  Notice,
  Page,
  Row,
  SearchInput,
  Section,
  Toolbar,
} from '#platform/browser/ui';
import type { Matches } from '../domain';
import { useMatches } from './use-matches';

const PERSON_SCREENS = {
  profile: '/people/$personId',
  card: '/students/$personId',
  record: '/records/$personId',
  fees: '/fees/$personId',
  selection: '/selections/$personId',
} as const;

const toClass = (classId: string): LinkProps => ({ to: '/classes/$classId', params: { classId } });

function Results({ title, children }: { title: string; children: ReactNode[] }): ReactNode {
  return (
    children.length > 0 && (
      <Section title={title}>
        <List>{children}</List>
      </Section>
    )
  );
}

function Records({ people, classes, rooms }: Matches): ReactNode {
  const { t } = useTranslation('search');
  const formats = useFormats();

  return (
    <>
      <Results title={t('people')}>
        {people.map(({ id, name, externalId, opens }) => (
          <Row
            key={id}
            lead={<IconUser aria-hidden />}
            title={name}
            detail={externalId}
            link={{ to: PERSON_SCREENS[opens], params: { personId: id } }}
          />
        ))}
      </Results>
      <Results title={t('classes')}>
        {classes.map(({ id, name, code }) => (
          <Row
            key={id}
            lead={<IconSchool aria-hidden />}
            title={name}
            detail={code !== name && code}
            link={toClass(id)}
          />
        ))}
      </Results>
      <Results title={t('rooms')}>
        {rooms.map(({ name, isOnMap, next }) => (
          <Row
            key={name}
            lead={<IconDoor aria-hidden />}
            title={name}
            detail={next && dotted(next.className, formats.day(next.day), formats.time(next.startsAt, next.zone))}
            link={next && !isOnMap ? toClass(next.classId) : { to: '/map', hash: name }}
          />
        ))}
      </Results>
    </>
  );
}

/** With nothing typed it lists all `screens`, as a map of the app. */
export function SearchScreen({ screens }: { screens: ListedLink[] }): ReactNode {
  const { t } = useTranslation(['search', 'common']);
  const [typed, setTyped] = useState('');
  const search = typed.trim().slice(0, 200);
  const { matches, isSettled, error } = useMatches(search);
  const [box, results] = [useRef<HTMLInputElement>(null), useRef<HTMLDivElement>(null)];

  useEffect(() => box.current?.focus(), [box]);

  const byTitle = screens.filter(({ title }) => matchesSearch(title, search));
  const byDetail = screens.filter(
    (screen) => !byTitle.includes(screen) && matchesSearch(`${screen.title} ${screen.detail ?? ''}`, search),
  );
  const links = [...byTitle, ...byDetail];
  const records = search ? matches : undefined;
  const count = links.length + Object.values(records ?? {}).flat().length;

  return (
    <Page title={t('common:navigation.search')} back="history" narrow>
      <search>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            results.current?.querySelector('a')?.focus();
          }}
        >
          <Toolbar>
            <SearchInput ref={box} label={t('box')} value={typed} onChange={setTyped} />
          </Toolbar>
        </form>
      </search>
      <Stack ref={results} gap="lg">
        {search && !!error && <Notice tone="yellow">{t('onDevice')}</Notice>}
        {records && <Records {...records} />}
        {links.length > 0 && (
          <Section title={t('screens')}>
            <LinkList links={links} />
          </Section>
        )}
        {count === 0 && (isSettled ? <NothingFound onClear={() => setTyped('')} /> : <Loading />)}
      </Stack>
      <VisuallyHidden role="status">{search && isSettled && t('count', { count })}</VisuallyHidden>
    </Page>
  );
}
