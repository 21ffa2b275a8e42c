import { Button, NativeSelect, TextInput } from '@mantine/core';
import { IconCircleCheck, IconKeyboard, IconNfc } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useCards } from '#platform/browser/hardware';
import { useFields } from '#platform/browser/state';
import { ErrorNotice, FormDialog, List, Notice, Row, Section, useDialog } from '#platform/browser/ui';
import { cardProblem, chipKeys, keysOf, kindsThatMatch, READER_KINDS, type ReaderKind } from '../domain';
import { knownToServer } from './api';
import { readerKind, saveReaderKind } from './reader-kind';

interface ReaderProps {
  /** Those of these keys that are issued. By default, the server is asked. */
  known?(keys: string[]): Promise<string[]>;
}

export function CalibrateDialog({ known = knownToServer, onClose }: ReaderProps & { onClose(): void }): ReactNode {
  const { t } = useTranslation('cards');
  const { values, set, bind } = useFields({ chipId: '', kind: (readerKind() ?? '') as string });

  const match = useMutation({
    async mutationFn(typed: string) {
      const references = values.chipId ? chipKeys(values.chipId, 'hex') : await known(keysOf({ typed }));
      const [kind] = kindsThatMatch(typed, references);
      if (!kind) throw cardProblem('reader-not-matched', { typed: typed.slice(0, 40) });

      set({ kind });
      return kind;
    },
  });

  useCards(({ typed }) => typed && match.mutate(typed));

  return (
    <FormDialog
      title={t('reader.calibrate')}
      disabled={!values.kind}
      onSubmit={async () => saveReaderKind(values.kind as ReaderKind)}
      onClose={onClose}
    >
      {match.data ? (
        <Notice tone="green" icon={IconCircleCheck}>
          {t('reader.matched')}
        </Notice>
      ) : (
        <Notice icon={IconNfc}>{t('reader.tapKnown')}</Notice>
      )}
      <ErrorNotice error={match.error} />
      <TextInput
        label={t('reader.chipId')}
        description={t('reader.chipIdHint')}
        placeholder="04:A2:24:B2:C3:5E:80"
        autoComplete="off"
        {...bind('chipId')}
      />
      <NativeSelect
        label={t('reader.kind')}
        data={[
          { value: '', label: t('reader.notCalibrated') },
          ...READER_KINDS.map((value) => ({ value, label: t(`kinds.${value}`) })),
        ]}
        {...bind('kind')}
      />
    </FormDialog>
  );
}

export function ReaderSection({ known }: ReaderProps): ReactNode {
  const { t } = useTranslation('cards');
  const [dialog, open] = useDialog();
  const kind = readerKind();

  return (
    <Section title={t('reader.title')} hint={t('reader.hint')}>
      <List>
        {[
          <Row
            key="reader"
            lead={<IconKeyboard aria-hidden />}
            title={kind ? t(`kinds.${kind}`) : t('reader.notCalibrated')}
            after={
              <Button
                variant="subtle"
                onClick={() => open((close) => <CalibrateDialog known={known} onClose={close} />)}
              >
                {t('reader.calibrate')}
              </Button>
            }
          />,
        ]}
      </List>
      {dialog}
    </Section>
  );
}
