import { Button, TextInput } from '@mantine/core';
import { IconCloudOff, IconScan } from '@tabler/icons-react';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { Link, useLocation, useNavigate } from '@tanstack/react-router';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { readCode } from '#core/typed-code';
import { Doorway } from '#features/accounts/browser';
import { programmeProblem } from '#features/programmes/domain';
import { isProblem } from '#platform/browser/api';
import { Scanner } from '#platform/browser/hardware';
import { useFields, useSignal } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import { Card, ErrorNotice, Form, Notice, Segments } from '#platform/browser/ui';
import { api } from './api';
import { type KeptPass, keepPass, keptPass } from './kept-pass';
import { Board } from './leaderboard';
import { ComingTab, HistoryTab, PassTab } from './pass-tabs';

/** Often enough for a visit to show while the pupil is still at the door. */
const REFRESH_MS = 15_000;

function BoardTab({ code }: KeptPass): ReactNode {
  return <Board read={(filter) => api.query('POST /pass/leaderboard', { body: { code, ...filter } })} />;
}

const TABS = { pass: PassTab, coming: ComingTab, history: HistoryTab, board: BoardTab };

async function signIn(text: string): Promise<void> {
  const code = readCode(text);
  if (!code) throw programmeProblem('programme-pass-unknown');

  keepPass({ code, state: await api.call('POST /pass', { body: { code } }) });
}

function Entrance({
  error,
  onScan,
  children,
}: {
  error: unknown;
  onScan(text: string): Promise<void>;
  children: ReactNode;
}): ReactNode {
  const { t } = useTranslation(['visits', 'sign-in']);
  const { values, bind } = useFields({ typed: '' });
  const [isScanning, setScanning] = useState(false);

  return (
    <Doorway title={t('title')} text={t('intro')}>
      <ErrorNotice error={error} />
      <Card>
        {isScanning ? (
          <Scanner label={t('scan')} onScan={onScan} />
        ) : (
          <Button size="lg" leftSection={<IconScan aria-hidden />} onClick={() => setScanning(true)}>
            {t('scan')}
          </Button>
        )}
        <Form submitLabel={t('open')} wide onSubmit={() => signIn(values.typed)}>
          <TextInput
            label={t('type')}
            required
            withAsterisk={false}
            autoComplete="off"
            autoCapitalize="characters"
            spellCheck={false}
            {...bind('typed')}
          />
        </Form>
      </Card>
      {children}
      <Button variant="subtle" component={Link} to="/whats-on">
        {t('sign-in:whatsOn')}
      </Button>
    </Doorway>
  );
}

function Holder({ pass }: { pass: KeptPass }): ReactNode {
  const { t } = useTranslation('visits');
  const queries = useQueryClient();
  const [tab, setTab] = useState<keyof typeof TABS>('pass');
  const { code, state } = pass;
  const Tab = TABS[tab];

  const fresh = useQuery({
    queryKey: ['pass', code],
    refetchInterval: REFRESH_MS,
    async queryFn() {
      const state = await api.call('POST /pass', { body: { code } });
      // They may have signed out meanwhile.
      if (keptPass.get()?.code === code) keepPass({ code, state });

      return state;
    },
  });

  function signOut(): void {
    keepPass(null);
    queries.removeQueries({ predicate: ({ queryKey }) => JSON.stringify(queryKey).includes(code) });
  }

  return (
    <Doorway title={state.alias} tabTitle={t('title')} text={dotted(state.programme, state.school)}>
      {isProblem(fresh.error, 'server-unreachable') ? (
        <Notice tone="yellow" icon={IconCloudOff}>
          {t('offline')}
        </Notice>
      ) : (
        <ErrorNotice error={fresh.error} />
      )}
      <Segments<typeof tab>
        label={t('title')}
        options={(Object.keys(TABS) as (typeof tab)[]).map((value) => ({ value, label: t(`tabs.${value}`) }))}
        value={tab}
        onChoose={setTab}
      />
      <Tab {...pass} />
      <Button variant="subtle" onClick={signOut}>
        {t('signOut')}
      </Button>
    </Doorway>
  );
}

/** `children` stand under the way in. */
export function PassScreen({ children }: { children: ReactNode }): ReactNode {
  const pass = useSignal(keptPass);
  const [linked, navigate] = [useLocation({ select: ({ hash }) => hash }), useNavigate()];
  const { mutate, mutateAsync, error } = useMutation({ mutationFn: signIn });

  useEffect(() => {
    if (!linked) return;

    // Someone else's pass that fails must not leave the last child's on screen.
    if (readCode(linked) !== keptPass.get()?.code) keepPass(null);
    mutate(linked);
    // Or going back would sign the last child in again.
    void navigate({ to: '/pass', replace: true });
  }, [linked, mutate, navigate]);

  return pass ? (
    <Holder key={pass.code} pass={pass} />
  ) : (
    <Entrance error={error} onScan={mutateAsync}>
      {children}
    </Entrance>
  );
}
