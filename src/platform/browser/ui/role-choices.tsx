import { Checkbox, Group } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ROLES, type Role } from '#core/actor';
import { hasWork } from '#core/purposes';
import { useViewer } from '../state';

export function RoleChoices({
  label,
  value,
  onChange,
}: {
  label: string;
  value: Role[];
  onChange(roles: Role[]): void;
}): ReactNode {
  const { t } = useTranslation();
  const { areasOff } = useViewer().settings;
  // One that is held stays on offer after it is unticked.
  const [offered] = useState(() => ROLES.filter((role) => value.includes(role) || hasWork(role, areasOff)));

  return (
    <Checkbox.Group label={label} value={value} onChange={(roles) => onChange(roles as Role[])}>
      <Group gap="0 20px">
        {offered.map((role) => (
          <Checkbox key={role} value={role} label={t(`roles.${role}`)} />
        ))}
      </Group>
    </Checkbox.Group>
  );
}
