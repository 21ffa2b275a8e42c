import { Checkbox, NativeSelect, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { STATUSES } from '#core/status';
import { Counts } from '#features/connections/browser';
import type { Fields } from '#platform/browser/state';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Columns, List, Row, Section, StatusTag, useFirstItems } from '#platform/browser/ui';
import type { MarkImport, MarkImportOptions } from '../domain';

type Options = Fields<MarkImportOptions>;
type Judged = NonNullable<MarkImport['meeting']>;

const NOBODY = 'nobody';

const withPair = (pairs: readonly string[] = [], key: string, value?: string): string[] => [
  ...pairs.filter((pair) => !pair.startsWith(`${key}=`)),
  ...(value === undefined ? [] : [`${key}=${value}`]),
];

function Words({ words, options }: { words: MarkImport['words']; options: Options }): ReactNode {
  const { t } = useTranslation('mark-imports');
  const formats = useFormats();
  const data = [
    { value: '', label: t('choose') },
    ...STATUSES.map((value) => ({ value, label: formats.status(value) })),
  ];

  return (
    <Section title={t('words')}>
      <Columns min={130}>
        {words.map(({ text, status }) => (
          <NativeSelect
            key={text}
            label={text}
            data={data}
            value={status ?? ''}
            onChange={({ currentTarget: { value } }) =>
              options.set({ statuses: withPair(options.values.statuses, text, value || undefined) })
            }
          />
        ))}
      </Columns>
    </Section>
  );
}

function Names({ names, people, options }: Judged & { options: Options }): ReactNode {
  const { t } = useTranslation('mark-imports');
  const data = [
    { value: '', label: t('choose'), disabled: true },
    { value: NOBODY, label: t('nobody') },
    ...people.map(({ id, name }) => ({ value: id, label: name })),
  ];

  return (
    <Section title={t('names')} hint={t('namesHint')}>
      <Columns min={220}>
        {names.map(({ key, name, personId, isSettled }) => (
          <NativeSelect
            key={key}
            label={name}
            data={data}
            value={personId ?? (isSettled ? NOBODY : '')}
            onChange={({ currentTarget: { value } }) =>
              options.set({ matches: withPair(options.values.matches, key, value === NOBODY ? '' : value) })
            }
          />
        ))}
      </Columns>
    </Section>
  );
}

function Minutes(meeting: Judged): ReactNode {
  const { t } = useTranslation('mark-imports');
  const [formats, { zone }] = [useFormats(), useViewer().site];
  const [shown, more] = useFirstItems(meeting.people, 8);

  return (
    <Section title={formats.moment(meeting.startsAt, zone)} hint={t('thresholds', meeting)}>
      <List empty={t('noMembers')}>
        {shown.map(({ id, name, minutes, status }) => (
          <Row key={id} title={name} detail={t('minutes', { count: minutes })} tag={<StatusTag status={status} />} />
        ))}
      </List>
      {more}
    </Section>
  );
}

export function Outcome({ result, options }: { result: MarkImport; options: Options }): ReactNode {
  const { t } = useTranslation('mark-imports');
  const { format, counts, unchanged, words, meeting } = result;
  const tick = (name: 'replace' | 'moodlePoints'): ReactNode => (
    <Checkbox
      label={t(name)}
      checked={options.values[name] ?? false}
      onChange={(event) => options.set({ [name]: event.currentTarget.checked })}
    />
  );

  return (
    <>
      <Text>{dotted(t(`formats.${format}`), unchanged > 0 && t('unchanged', { count: unchanged }))}</Text>
      <Counts counts={counts} />
      <div>
        {format !== 'moodle-sessions' && tick('replace')}
        {format.startsWith('moodle') && tick('moodlePoints')}
      </div>
      {words.length > 0 && <Words words={words} options={options} />}
      {meeting && meeting.names.length > 0 && <Names {...meeting} options={options} />}
      {meeting && <Minutes {...meeting} />}
    </>
  );
}
