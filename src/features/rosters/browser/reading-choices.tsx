import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Columns, List, Row, Section, useFirstItems } from '#platform/browser/ui';
import { COLUMN_MEANINGS, type ColumnMeaning, type RosterOptions, type RosterPreview } from '../domain';
import { FileChoices } from './file-choices';

interface ChoicesProps {
  preview: RosterPreview;
  options: RosterOptions;
  onChange(changes: RosterOptions): void;
}

// Answers about rows and columns hold only for the table that they were given for.
const FORGET_ROWS = { samePerson: undefined, differentPerson: undefined };
const FORGET_COLUMNS = { ...FORGET_ROWS, columns: undefined };

function TableChoices({ preview, options, onChange }: ChoicesProps): ReactNode {
  const { t } = useTranslation('rosters');
  const rows = preview.topRows.map(({ number, cells }) => ({
    value: String(number),
    label: `${number}: ${cells.filter(Boolean).join(', ').slice(0, 50)}`,
  }));

  return (
    <Columns min={200}>
      <FileChoices
        reading={preview}
        options={options}
        onChange={(changes) =>
          onChange(changes.sheet ? { ...FORGET_COLUMNS, headerRow: undefined, ...changes } : changes)
        }
      />
      <NativeSelect
        label={t('headerRow')}
        data={[{ value: '0', label: t('noHeader') }, ...rows]}
        value={String(options.headerRow ?? preview.headerRow ?? 0)}
        onChange={(event) => onChange({ ...FORGET_COLUMNS, headerRow: Number(event.currentTarget.value) })}
      />
    </Columns>
  );
}

/** How the file was read, with every guess open to change. */
export function ReadingChoices(props: ChoicesProps): ReactNode {
  const { preview, options, onChange } = props;
  const { t } = useTranslation('rosters');
  const meanings = options.columns ?? preview.columns.map((column) => column.meaning);

  // A gradebook has dozens of columns of scores after the few that matter.
  const lastUsed = meanings.findLastIndex((meaning) => meaning !== 'ignored');
  const [columns, more] = useFirstItems(
    preview.columns.map((column, index) => ({ ...column, index })),
    Math.max(6, lastUsed + 1),
  );

  function choose(index: number, meaning: ColumnMeaning): void {
    const others = meanings.map((other) => (other === meaning ? 'ignored' : other));
    onChange({ ...FORGET_ROWS, columns: others.with(index, meaning) });
  }

  return (
    <Section title={t('columns')} hint={t('columnsHint')}>
      <TableChoices {...props} />
      <List>
        {columns.map(({ heading, samples, index }) => {
          const name = heading || t('column', { number: index + 1 });

          return (
            <Row
              key={index}
              title={name}
              detail={samples.join(', ').slice(0, 90)}
              tag={
                <NativeSelect
                  w={170}
                  aria-label={t('meaningOf', { name })}
                  data={COLUMN_MEANINGS.map((value) => ({ value, label: t(`meanings.${value}`) }))}
                  value={meanings[index]}
                  onChange={(event) => choose(index, event.currentTarget.value as ColumnMeaning)}
                />
              }
            />
          );
        })}
      </List>
      {more}
    </Section>
  );
}
