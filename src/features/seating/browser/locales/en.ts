const en = {
  title: 'Seating chart',
  hint: 'Drag a seat, move it with the arrow keys, or tap it and then its new place.',
  arrange: 'Arrange',
  save: 'Save seats',
  front: 'Front of the room',
  free: 'Free seat',
  place: 'row {{row}}, seat {{column}}',
};

declare module '#platform/browser/text' {
  interface Texts {
    seating: typeof en;
  }
}

export default en;
