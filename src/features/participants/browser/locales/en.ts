const en = {
  unknown: 'Unknown',
  nameless: 'No name yet',
  sex: 'Sex',
  birthDate: 'Date of birth',
  category: 'Category',
  otherCategory: 'Another',
  usualConsent:
    'I agree that the organiser keeps my name, document number, sex and date of birth, to record my attendance.',
  documents: {
    title: 'At the door',
    types: 'Documents that are accepted',
    consent: 'What people are asked to agree to',
    consentHint: 'Operators read it out or show it. It is stored with each consent.',
    pattern: 'Pattern that finds the number in a code',
    patternHint:
      'A regular expression, whose first group is the number. What a cédula’s QR code holds is not published, so try it on a real one.',
  },
  trial: {
    label: 'Try it',
    hint: 'Paste or scan what a code holds. Nothing is sent or stored.',
    scan: 'Scan a document',
    valid: 'Valid',
    doubtful: 'Admitted with a warning, since the check digit fails',
    invalid: 'Not valid, or not accepted here',
    nothing: 'No number was found in this.',
    badPattern: 'The pattern is not a regular expression.',
  },
  service: {
    title: 'Identity service',
    hint: 'It gives name, sex and date of birth for a number. Nobody waits for it at the door.',
    none: 'Not set up',
    setUp: 'Set it up',
    waiting_one: '{{count}} participant lacks details',
    waiting_other: '{{count}} participants lack details',
    failed: 'It last failed on {{moment}} ({{failure}}).',
    removeText: 'Its settings and secret are deleted. Details that it gave stay.',
    tokenUrl: 'Token address (OAuth 2.0)',
    clientId: 'Client id',
    clientSecret: 'Client secret',
    secretKept: 'Unchanged',
    scope: 'Scope',
    sendsSecretIn: 'The secret is sent in',
    header: 'The header (Basic)',
    body: 'The body',
    lookupUrl: 'Address of a person',
    lookupHint: 'Write {number} where the number goes, and {type} for the type of document.',
    types: 'Documents that it knows',
    mapping: 'Fields of its answer',
    mappingHint:
      'Such as “data.birthDate”. For a name in several fields, list them with spaces. Trying a number shows which there are.',
    namePaths: 'Name',
    sexPath: 'Sex',
    birthDatePath: 'Date of birth',
    categoryPath: 'Category',
    femaleValues: 'Values for female',
    maleValues: 'Values for male',
    dateOrder: '02/03/1990 means',
    'day-first': '2 March',
    'month-first': '3 February',
    tryNumber: 'A number to try',
    try: 'Test the connection',
    nobody: 'The connection works, but the service knows nobody by this number.',
    noName: 'It answered, but no name was found in that field',
    paths: 'Its fields: {{paths}}',
  },
  requests: {
    title: 'A participant’s request',
    hint: 'See what is kept about someone, and anonymise or erase it.',
    number: 'Document number',
    numberHint: 'Write a passport with its country, like UTO-L898902C3.',
    find: 'Find',
    consented: 'Agreed on {{moment}}: “{{text}}”',
    anonymise: 'Anonymise',
    anonymiseText:
      'Their name, number and certificates are deleted for good. Sex, year of birth and category stay for statistics.',
    erase: 'Erase',
    eraseText: 'Everything about them is deleted for good, certificates too. They still count in the totals.',
    done: 'It is done.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    participants: typeof en;
  }
}

export default en;
