import { TextInput, type TextInputProps } from '@mantine/core';
import { type ReactNode, useId } from 'react';

/** Any text, with those that are in use to pick from. */
export function SuggestInput({
  suggestions,
  ...input
}: TextInputProps & { suggestions: readonly string[] }): ReactNode {
  const id = useId();

  return (
    <>
      <TextInput {...input} list={id} autoComplete="off" />
      <datalist id={id}>
        {suggestions.map((value) => (
          <option key={value} value={value} />
        ))}
      </datalist>
    </>
  );
}
