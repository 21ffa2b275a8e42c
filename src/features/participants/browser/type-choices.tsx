import { Checkbox, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { ACCEPTABLE_TYPES, type DocumentSettings } from '../domain';
import { participantWords } from './words';

type Types = DocumentSettings['types'];

export function TypeChoices({
  label,
  value,
  onChange,
}: {
  label: string;
  value: Types;
  onChange(types: Types): void;
}): ReactNode {
  return (
    <Checkbox.Group label={label} value={value} onChange={(types) => onChange(types as Types)}>
      <Group gap="0 20px">
        {ACCEPTABLE_TYPES.map((type) => (
          <Checkbox key={type} value={type} label={participantWords().types[type]} />
        ))}
      </Group>
    </Checkbox.Group>
  );
}
