const en = {
  title: 'Verify a certificate',
  code: 'The code on the certificate',
  verify: 'Verify',
  valid: '{{issuer}} issued this certificate.',
  alias: 'This is the alias of a pass. Only the school knows whose it is.',
  one: 'Certificate',
  all: 'Certificates',
};

declare module '#platform/browser/text' {
  interface Texts {
    certificates: typeof en;
  }
}

export default en;
