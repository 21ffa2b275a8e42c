import { expect, it } from 'vitest';
import { indexTeachers } from './match-teachers';
import { fillPeriods, periodLabel } from './periods';
import { readCells, readPeriod, readWeek, readWeekday } from './read-week';

const shift = {
  name: 'Morning',
  periods: [
    ...fillPeriods([], { starts: '08:00', count: 2, minutes: 45, gap: 5 }),
    { number: 8, starts: '12:00', ends: '12:45' },
    { number: -1, starts: '14:00', ends: '14:45' },
  ],
};

it.each([
  [
    1,
    [
      '1',
      '01',
      '1.0',
      '1,00',
      '1.',
      '1º',
      '1ª hora',
      '1st',
      'P1',
      'Period 1',
      '1.00E+00',
      '1: 8:00–8:45',
      '8:00',
      '8.00',
      '08:00:00',
    ],
  ],
  [2, ['8:50 - 9:35', '8:50 a. m.']],
  [-1, ['-1', '−1', '(1)', '1-', '2:00 PM']],
])('reads period %i however it is written', (number, spellings) => {
  expect(spellings.map((text) => readPeriod(text, shift).number)).toEqual(spellings.map(() => number));
});

it.each(['1-2', '1.5', '3', '8:05', 'about 1'])('guesses no period from %s', (text) => {
  expect(() => readPeriod(text, shift)).toThrow(`has no period "${text}"`);
});

it('reads weekdays in both languages', () => {
  expect(['MON', 'mar.', 'Miercoles', 'Thurs', '5', 'sáb', 'Su'].map(readWeekday)).toEqual([1, 2, 3, 4, 5, 6, 7]);
});

it('prefers a numbered period to a time, and refuses two columns of one heading', () => {
  const layoutOf = (...cells) =>
    readWeek([
      { number: 1, cells },
      { number: 2, cells: ['9A'] },
    ]).layout;

  expect(layoutOf('Grupo', 'Día', 'Hora', 'Período', 'Materia').places.get('period')).toBe(3);
  expect(() => layoutOf('Group', 'Day', 'Period', 'Subject', 'Room', 'room')).toThrow('mean the same');
});

it('tells one name in two parts from two names', () => {
  const { read } = indexTeachers([
    { id: 'a', name: 'José Ortega y Gasset', externalId: '007', email: 'jose@school.example' },
    { id: 'b', name: 'Tina Torres', externalId: null, email: null },
  ]);

  for (const one of ['Ortega y Gasset, José', 'José;Ortega y Gasset', 'Prof. Ortega', '7', 'J <JOSE@school.example>'])
    expect(read(one)).toEqual(['a']);
  for (const both of ['007, Tina Torres', '007 y Tina Torres', 'J <jose@school.example>; Torres'])
    expect(read(both)).toEqual(['a', 'b']);
  expect(read('')).toEqual([]);
});

it('fills periods on from the last number, and stops at midnight', () => {
  const filled = fillPeriods(shift.periods, { starts: '22:30', count: 5, minutes: 35, gap: 5 });

  expect(filled.map(periodLabel)).toEqual(['9: 22:30–23:05', '10: 23:10–23:45']);
});

it('reads a level that a spreadsheet wrote as 11.0 as 11', () => {
  const { layout, rows } = readWeek([
    { number: 1, cells: ['Group', 'Day', 'Period', 'Subject', 'Level'] },
    { number: 2, cells: ['11A', 'Monday', '2.0', 'Biology', '11.0'] },
  ]);

  expect(readCells(layout, rows[0]).level).toBe('11');
});
