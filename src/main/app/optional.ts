import { type FC, lazy } from 'react';

/** A part that its screen does without, on a device that has no network and has not downloaded it. */
export function optional<Name extends string>(load: () => Promise<Record<NoInfer<Name>, FC>>, name: Name): FC {
  return lazy<FC>(async () => ({ default: (await load().catch(() => null))?.[name] ?? (() => null) }));
}
