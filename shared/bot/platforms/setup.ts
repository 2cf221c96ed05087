interface CredentialField {
  name: string;
  label: string;
  /** What a right value looks like, and how to say so. */
  pattern: RegExp;
  shape: string;
  isSecret: boolean;
}

/** What connecting takes. The studio's form, the API and the command line all go by it. */
export interface Setup {
  credentials: CredentialField[];
  canPoll: boolean;
  /** Whether the webhook is entered by hand on the platform, with a verify token. */
  isManual: boolean;
}

export const idField = (name: string, label: string): CredentialField => ({
  name,
  label,
  pattern: /^\d{1,30}$/,
  shape: 'a number',
  isSecret: false,
});

export const secretField = (name: string, label: string): CredentialField => ({
  name,
  label,
  pattern: /^[!-~]{8,2000}$/,
  shape: 'one long word, with no spaces',
  isSecret: true,
});
