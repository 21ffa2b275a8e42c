const en = {
  search: 'Person, class or action',
  show: 'Show',
  everything: 'Everything',
  onlyRefused: 'Only refusals',
  refused: 'Refused',
  export: 'Export',
  formats: {
    csv: 'CSV',
    xlsx: 'Excel',
  },
  check: 'Check the log',
  sound: 'The chain is unbroken. Lines: {{lines}}, of which the ledger has sealed {{sealed}}.',
  kinds: {
    'sign-in': 'Sign-ins and accounts',
    scan: 'Scans',
    sync: 'Syncs',
    export: 'Exports',
    record: 'Changes to records',
    privacy: 'Privacy',
    setting: 'Changes to settings',
  },
  details: {
    'blocked=lost': 'blocked as lost',
    'blocked=stolen': 'blocked as stolen',
    password: 'by password',
    invitation: 'by invitation',
    passkey: 'by passkey',
    lti: 'from a learning platform',
    'single-sign-on': 'by single sign-on',
    'archived=true': 'archived',
    'suspended=true': 'suspended',
    'suspended=false': 'let in',
    'cancelled=true': 'cancelled',
    'reset=true': 'to reset a password',
    'agrees=true': 'given',
    'agrees=false': 'not given',
    'closed=true': 'closed',
    'closed=false': 'reopened',
  },
  refusals: {
    'card-unknown': 'unknown card',
    'card-blocked': 'blocked card',
    'card-not-in-class': 'not in the class',
    'pin-wrong': 'wrong PIN',
    'kiosk-pin-locked': 'too many wrong PINs',
    'sign-in-failed': 'wrong name or password',
    'wrong-password': 'wrong password',
    'second-step-wrong': 'wrong second step',
    'account-barred': 'suspended or deactivated',
    'address-outside': 'address outside the listed domains',
    'code-wrong': 'wrong or old code',
    'check-in-closed': 'check-in was closed',
    'pass-unknown': 'unknown pass',
  },
  inAll: '{{number}} in all',
};

declare module '#platform/browser/text' {
  interface Texts {
    audit: typeof en;
  }
}

export default en;
