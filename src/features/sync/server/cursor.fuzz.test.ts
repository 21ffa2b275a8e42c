import { expect, it } from 'vitest';
import { fuzz, mutatedText } from '#test/fuzz';
import { readCursor, writeCursor } from './cursor';

const CURRENT = { epoch: 'e', revision: 3, snapshotHash: 'abc', scope: 'all', position: 120 };

it('goes on only from a position that the log has', () =>
  fuzz({
    inputs: mutatedText([writeCursor({ ...CURRENT, position: 100 })], ['-Infinity', '1e-1']),
    parse: (text) => readCursor(text, CURRENT),
    check: ({ position }) => expect(position).toSatisfy((at) => Number.isInteger(at) && at >= 0 && at <= 120),
  }));

it.each(['-1', '1e-1', '-Infinity', '', '121'])('starts afresh from the position "%s"', (position) => {
  expect(readCursor(writeCursor({ ...CURRENT, position }), CURRENT)).toBeUndefined();
});
