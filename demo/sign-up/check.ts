export const TAKEN_ADDRESS = 'taken@example.com';

export const FIELDS = ['username', 'email', 'password', 'age', 'terms'] as const;

export type Field = (typeof FIELDS)[number];

export type Values = Record<Field, string>;

/** The HTML standard's "valid email address", which is what `type="email"` accepts. */
const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*$/i;

/** Its "valid floating-point number". `Number()` alone would also take `0x1e`, `+30` and spaces. */
const NUMBER = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?$/i;

function checkEmail(email: string): string | undefined {
  if (!email) return 'Enter your email address.';
  if (!EMAIL.test(email)) return 'Use the form you@example.com.';
  return email.toLowerCase() === TAKEN_ADDRESS ? 'That address already has an account.' : undefined;
}

function checkPassword(password: string): string | undefined {
  if (/[\r\n]/.test(password)) return 'Keep your password on one line.';
  return password.length < 12 ? 'Use at least 12 characters for your password.' : undefined;
}

function checkAge(age: string): string | undefined {
  if (!age) return 'Enter your age.';
  if (!NUMBER.test(age) || !Number.isInteger(Number(age))) return 'Enter a whole number.';
  return Number(age) < 12 || Number(age) > 120 ? 'Age must be from 12 to 120.' : undefined;
}

/**
 * What is wrong with a sign-up. The browser checks most of this too, but a server cannot rely on that.
 * Nothing is trimmed: a browser has done so already, and what is checked must be what would be stored.
 */
export function check({ username, email, password, age, terms }: Values): Map<Field, string> {
  const messages: Record<Field, string | undefined> = {
    username: /^[a-z0-9]{3,20}$/i.test(username) ? undefined : 'Use 3 to 20 letters or digits for your username.',
    email: checkEmail(email),
    password: checkPassword(password),
    age: checkAge(age),
    terms: terms === 'yes' ? undefined : 'Accept the terms to go on.',
  };
  return new Map(FIELDS.flatMap((field) => (messages[field] ? [[field, messages[field]] as const] : [])));
}
