import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { type Instant, wallClockAt } from '#core/time';
import { instantAt } from '#core/wall-clock';
import { useViewer } from '#platform/browser/state';

/** A date and time at the viewer's site. While it is incomplete, its form can't be sent. */
export function MomentInput({
  label,
  value,
  onChange,
}: {
  label: string;
  value: Instant;
  onChange(value: Instant): void;
}): ReactNode {
  const { zone } = useViewer().site;
  const [typed, setTyped] = useState(() => Object.values(wallClockAt(value, zone)).join('T'));

  function type(text: string): void {
    setTyped(text);
    if (/^2\d{3}-/.test(text)) onChange(instantAt(text.slice(0, 10), text.slice(11, 16), zone));
  }

  return (
    <TextInput
      type="datetime-local"
      label={label}
      required
      min="2000-01-01T00:00"
      max="2199-12-31T23:59"
      value={typed}
      onChange={(event) => type(event.currentTarget.value)}
    />
  );
}
