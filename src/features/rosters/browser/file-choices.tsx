import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ENCODINGS, type TableOptions } from '#core/table';
import type { TableReading } from '../domain';

interface FileChoicesProps {
  reading: TableReading;
  options: TableOptions;
  onChange(changes: TableOptions): void;
}

/** The sheet of a workbook, or the encoding of a text file. */
export function FileChoices({ reading, options, onChange }: FileChoicesProps): ReactNode {
  const { t } = useTranslation('rosters');
  const encodings = Object.entries(ENCODINGS).map(([value, writing]) => ({
    value,
    label: `${t(`writings.${writing}`)} (${value})`,
  }));

  return (
    <>
      {reading.sheets.length > 1 && (
        <NativeSelect
          label={t('sheet')}
          data={reading.sheets}
          value={options.sheet ?? reading.sheet ?? ''}
          onChange={(event) => onChange({ sheet: event.currentTarget.value })}
        />
      )}
      {reading.encoding && (
        <NativeSelect
          label={t('encoding')}
          description={reading.encodingGuessed && t('encodingGuessed')}
          data={encodings}
          value={options.encoding ?? reading.encoding}
          onChange={(event) => onChange({ encoding: event.currentTarget.value })}
        />
      )}
    </>
  );
}
