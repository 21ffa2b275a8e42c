const en = {
  box: 'People, classes, rooms or screens',
  people: 'People',
  classes: 'Classes',
  rooms: 'Rooms and places',
  screens: 'Screens',
  onDevice: 'The server did not answer, so only this device was searched.',
  count_one: '{{count}} result',
  count_other: '{{count}} results',
};

declare module '#platform/browser/text' {
  interface Texts {
    search: typeof en;
  }
}

export default en;
