import { expect, it } from 'vitest';
import { burstText } from './keystrokes';

/** Each key is its code and what the device's layout makes of it. A `+` holds shift. */
function press(keys, gap = 8) {
  return keys.split(' ').map((one, index) => {
    const [, shift, code, key] = one.match(/^(\+?)(\w+)=(.)$/u);
    return { code, key, shiftKey: shift === '+', timeStamp: 1000 + index * gap };
  });
}

const US = 'Digit0=0 Digit4=4 +Semicolon=: +KeyA=A Digit2=2';

it.each([
  ['a US layout', US],
  ['a Spanish layout', 'Digit0=0 Digit4=4 +Semicolon=Ñ +KeyA=A Digit2=2'],
  ['a French layout', "Digit0=à Digit4=' +Semicolon=M +KeyA=Q Digit2=é"],
  ['a Russian layout', 'Digit0=0 Digit4=4 +Semicolon=Ж +KeyA=Ф Digit2=2'],
  ['a reader that was set to the French layout too', '+Digit0=0 +Digit4=4 Period=: +KeyQ=A +Digit2=2'],
  ['the number pad', 'Numpad0=0 Numpad4=4 +Semicolon=: +KeyA=A Numpad2=2'],
])('reads the same id with %s', (_, keys) => {
  expect(burstText(press(keys))).toBe('04:A2');
});

it('takes a slow Bluetooth reader for a reader, and a fast typist for a person', () => {
  expect(burstText(press(US, 45))).toBe('04:A2');
  expect(burstText(press(US, 70))).toBeUndefined();
});

it('takes no notice of keys that a hand brushed at once', () => {
  expect(burstText(press('KeyA=a KeyS=s KeyD=d', 2))).toBeUndefined();
});
