const en = {
  title: 'API reference',
  hint: 'Send a token as “Authorization: Bearer TOKEN”. A refusal is a problem document with a stable code.',
  search: 'Search the routes',
  parameters: 'Parameters',
  body: 'Body',
  answer: 'Answer',
  optional: 'optional',
};

declare module '#platform/browser/text' {
  interface Texts {
    'public-api': typeof en;
  }
}

export default en;
