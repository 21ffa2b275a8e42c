export const TECHNICAL = { autoComplete: 'off', autoCapitalize: 'none', spellCheck: false };
