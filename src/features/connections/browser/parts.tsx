import { Button, Group, NativeSelect, Stack, Text, Textarea } from '@mantine/core';
import { IconCheck, IconPlugConnected } from '@tabler/icons-react';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { DateOrder } from '#core/written-time';
import { DATE_ORDERS } from '#core/written-time';
import { ErrorNotice, List, Notice, Row, Section, Toolbar, useFirstItems } from '#platform/browser/ui';

export const TECHNICAL = { autoComplete: 'off', autoCapitalize: 'none', spellCheck: false };

export function DateOrderSelect({
  value,
  onChange,
}: {
  value?: DateOrder | null;
  onChange(order?: DateOrder): void;
}): ReactNode {
  const { t } = useTranslation('connections');

  return (
    <NativeSelect
      label={t('dates.label')}
      data={[
        { value: '', label: t('dates.auto') },
        ...DATE_ORDERS.map((order) => ({ value: order, label: t(`dates.${order}`) })),
      ]}
      value={value ?? ''}
      onChange={(event) => onChange((event.currentTarget.value as DateOrder) || undefined)}
    />
  );
}

/** Its answer stays on screen, since an error may need to be passed on to whoever runs the other system. */
export function ConnectionTest({ test }: { test(): Promise<unknown> }): ReactNode {
  const { t } = useTranslation('connections');
  const queries = useQueryClient();
  const { mutate, isPending, isSuccess, error } = useMutation({
    mutationFn: test,
    onError: () => void queries.invalidateQueries(),
  });

  return (
    <Stack gap="xs">
      <Toolbar>
        <Button
          variant="default"
          loading={isPending}
          leftSection={<IconPlugConnected size={18} aria-hidden />}
          onClick={() => mutate()}
        >
          {t('test')}
        </Button>
      </Toolbar>
      {isSuccess && (
        <Notice tone="green" icon={IconCheck}>
          {t('works')}
        </Notice>
      )}
      <ErrorNotice error={error} />
    </Stack>
  );
}

export function NameList({ title, names }: { title: string; names: readonly string[] }): ReactNode {
  const [shown, more] = useFirstItems(
    names.map((name, place) => ({ name, place })),
    8,
  );
  if (names.length === 0) return null;

  return (
    <Section title={title}>
      <List>
        {shown.map(({ name, place }) => (
          <Row key={place} title={name} />
        ))}
      </List>
      {more}
    </Section>
  );
}

export function Payload({ label, text }: { label: string; text: string }): ReactNode {
  return (
    <Textarea
      label={label}
      value={text}
      readOnly
      rows={Math.min(12, text.split('\n').length + 1)}
      wrap="off"
      styles={{ input: { fontFamily: 'monospace', fontSize: 13 } }}
      spellCheck={false}
    />
  );
}

/** Under the title: beside it, a phone has no room for these. */
export function Introduction({ text, children }: { text: string; children?: ReactNode }): ReactNode {
  return (
    <Group justify="space-between" gap="xs">
      <Text c="dimmed" flex="1 1 280px">
        {text}
      </Text>
      {children}
    </Group>
  );
}
