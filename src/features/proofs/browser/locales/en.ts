const en = {
  fingerprint: "Fingerprint of the school's key",
  checkedIn: 'Checked in',
  approved: 'Approved',
  rejected: 'Rejected',
  noStatus: 'No status',
  plainHttp: 'Receipts need a secure connection (HTTPS). Without one, browsers cannot check signatures.',
  ledger: {
    title: 'Ledger',
    hint: 'Every mark and correction, in a log that shows any later change.',
    open: 'Check or export the ledger',
    checkTitle: 'Check',
    checkHint: 'Goes through every entry and signature, and compares the statuses shown with what the ledger says.',
    check: 'Check the ledger',
    valid: 'The ledger is intact, and every status follows from it.',
    invalid_one: 'The check failed, with {{count, number}} problem. Keep a copy of the data before changing anything.',
    invalid_other:
      'The check failed, with {{count, number}} problems. Keep a copy of the data before changing anything.',
    problems: 'Problems',
    restored:
      'Restored on {{at}} from a backup of {{backupAt}}. What was recorded in between is here if a device has sent it again.',
    entries: 'Entries',
    counts: '{{entries, number}}, of which devices signed {{signedEntries, number}}',
    exportTitle: 'Export',
    exportHint: 'A signed file of all entries, without names, that anyone can check with “adsum verify”.',
    export: 'Download the ledger',
    exportAdvice: 'Keep copies away from this server. They show what the ledger said on the day you took them.',
  },
  receipts: {
    title: 'Receipts',
    hint: 'Signed proof of each of your marks, kept on this device.',
    none: 'No receipts yet',
    noneHint: 'One appears here each time you are marked.',
    save: 'Save the receipt for {{className}}, {{moment}}',
    corrected: 'Corrected later',
    start: 'How the roll began, for everyone',
    goneTitle: 'Gone from the server',
    gone_one: 'The server no longer has {{count}} mark that you hold a receipt for. Show it to your school.',
    gone_other: 'The server no longer has {{count}} marks that you hold receipts for. Show them to your school.',
  },
  warning: {
    broken: "The server's records no longer match what it signed before. Your receipts are safe on this device.",
    lost: 'The server was restored from a backup, and lacks marks that you hold receipts for.',
    see: 'See the receipts',
  },
  incidents: {
    rewritten: 'The attendance history was rewritten. The server has signed two versions that cannot both be true.',
    restored:
      'The server was restored on {{at}} from a backup of {{backupAt}}. Devices send newer marks again. Any of yours that it still lacks are listed below.',
    'other-key': 'The server signs with a different key than before. Ask your school why.',
    unproven: 'The server sent a signature or a proof that is wrong. This device did not accept it.',
    noticed: 'Noticed on {{moment}}. This device keeps the evidence.',
    save: 'Save the evidence',
    seen: 'I have seen this',
  },
  verify: {
    title: 'Verify a receipt',
    file: 'Receipt file',
    hint: 'Choose a receipt that was saved from Adsum. It is checked in this browser, and not uploaded.',
    intact: 'The receipt is unchanged since the key below signed it.',
    standings: {
      extends: "That is this server's key, and its ledger still holds this entry and all before it.",
      restored:
        "That is this server's key, but its ledger no longer extends the one in the receipt. The ledger records that it was restored from an older backup.",
      rewritten: "That is this server's key, but its ledger was rewritten after the receipt was signed.",
      'other-key':
        "That is not this server's key. Anyone can make a key, so trust the receipt only if you know the fingerprint.",
      unproven: "This server's answer is wrongly signed, so the receipt cannot be compared with its ledger.",
    },
    status: 'Status',
    at: 'Marked',
    receivedAt: 'Reached the server',
    signedAt: 'Receipt signed',
    vouchedBy: 'Who made it',
    byDevice: "The server recorded it with a signature from its author's device.",
    byServer: 'The server vouches for its author. No device signed it.',
    person: "The person's reference",
    session: "The session's reference",
    limits:
      'A receipt names nobody, and does not show whether the mark was corrected later. Times are in the zone {{zone}}.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    proofs: typeof en;
  }
}

export default en;
