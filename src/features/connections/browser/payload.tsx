import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';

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
