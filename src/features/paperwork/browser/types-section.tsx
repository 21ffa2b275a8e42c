import { Button, Checkbox, NativeSelect, TextInput } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { money, typedMoney } from '#features/fees/browser';
import { readMoney } from '#features/fees/domain';
import { useFields } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  FormDialog,
  List,
  Loaded,
  Row,
  Section,
  toastError,
  useDialog,
} from '#platform/browser/ui';
import { type DocumentType, GENERATED } from '../domain';
import { api } from './api';

function TypeDialog({
  type,
  currency,
  onClose,
}: {
  type?: DocumentType;
  currency: string;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation(['paperwork', 'common']);
  const { values, set, bind } = useFields({
    name: '',
    question: '',
    isOffered: true,
    ...type,
    generates: type?.generates ?? '',
    fee: typedMoney(type?.fee ?? 0, currency),
  });

  async function save(): Promise<unknown> {
    const body = {
      ...values,
      fee: /^[\s0.,]*$/.test(values.fee) ? 0 : readMoney(values.fee, currency),
      generates: GENERATED.find((one) => one === values.generates) ?? null,
    };

    return type
      ? api.call('PUT /document-types/:id', { params: { id: type.id }, body })
      : api.call('POST /document-types', { body });
  }

  return (
    <FormDialog title={type?.name ?? t('types.add')} onSubmit={save} onClose={onClose}>
      <TextInput label={t('common:name')} required maxLength={120} {...bind('name')} />
      <NativeSelect
        label={t('types.generates')}
        data={[
          { value: '', label: t('types.byHand') },
          ...GENERATED.map((value) => ({ value, label: t(`generated.${value}`) })),
        ]}
        {...bind('generates')}
      />
      <TextInput label={t('types.fee', { currency })} inputMode="decimal" {...bind('fee')} />
      <TextInput label={t('types.question')} description={t('onlyRegistrar')} maxLength={200} {...bind('question')} />
      <Checkbox
        label={t('types.isOffered')}
        checked={values.isOffered}
        onChange={() => set({ isOffered: !values.isOffered })}
      />
    </FormDialog>
  );
}

export function TypesSection(): ReactNode {
  const { t } = useTranslation(['paperwork', 'common']);
  const query = useQuery(api.query('GET /document-types'));
  const usual = useMutation({ mutationFn: addUsual, onError: toastError });
  const [dialog, open] = useDialog();
  const edit = (type?: DocumentType): void =>
    open((close) => <TypeDialog type={type} currency={query.data?.currency ?? ''} onClose={close} />);

  async function addUsual(): Promise<void> {
    for (const generates of GENERATED)
      await api.call('POST /document-types', {
        body: { name: t(`generated.${generates}`), generates, fee: 0, question: '', isOffered: true },
      });
  }

  return (
    <Section
      title={t('types.title')}
      action={query.data && <AddButton short variant="light" label={t('types.add')} onClick={() => edit()} />}
    >
      <Loaded query={query}>
        {({ types, currency }) => (
          <>
            <List empty={t('types.none')}>
              {types.map((type) => (
                <Row
                  key={type.id}
                  title={type.name}
                  detail={dotted(
                    type.fee > 0 ? money(type.fee, currency) : t('free'),
                    !type.generates && t('types.byHand'),
                    !type.isOffered && t('types.notOffered'),
                  )}
                  after={
                    <ActionMenu
                      name={type.name}
                      actions={[{ label: t('common:edit'), icon: IconPencil, run: () => edit(type) }]}
                    />
                  }
                />
              ))}
            </List>
            {types.length === 0 && (
              <Button variant="default" loading={usual.isPending} onClick={() => usual.mutate()}>
                {t('types.addUsual')}
              </Button>
            )}
          </>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}
