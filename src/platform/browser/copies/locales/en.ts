const en = {
  age: "The server can't be reached. This copy is from {{age}} ({{moment}}).",
  changes: {
    title: 'Changes to classes',
    waiting: 'Waiting to be sent',
    group: 'New group',
    move: 'Change of group',
    session: 'New session',
    card: 'Card assigned',
    'refused-card': 'Card refused',
    seating: 'Seating chart',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    copies: typeof en;
  }
}

export default en;
