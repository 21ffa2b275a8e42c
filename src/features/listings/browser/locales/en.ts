const en = {
  title: 'Directory',
  none: 'The directory is empty',
  noneHint: 'Add offices and services. Begin with the emergency numbers, which every screen links to.',
  search: 'Find an office or a service',
  add: 'Add an entry',
  kind: 'Kind',
  isPublic: 'Anyone can read these, without signing in.',
  kinds: {
    emergency: 'Emergencies',
    faculty: 'Faculties',
    department: 'Departments',
    office: 'Offices',
    dormitory: 'Dormitories',
    library: 'Libraries',
    taxi: 'Taxis',
    airport: 'To the airport',
    other: 'Other',
  },
  phone: 'Telephone',
  email: 'E-mail',
  website: 'Website',
  catalogue: 'Catalogue',
  room: 'Room or building',
  hours: 'Hours',
  description: 'Description',
  noNumbers: 'This device has no numbers from the school',
  noNumbersText: 'In an emergency, call your country’s emergency number.',
  asOf: 'These are the numbers as of {{day}}.',
};

declare module '#platform/browser/text' {
  interface Texts {
    listings: typeof en;
  }
}

export default en;
