export const TAKEN_ADDRESS = 'taken@example.com';

export const FIELDS = ['username', 'email', 'password', 'age', 'terms'] as const;

export type Field = (typeof FIELDS)[number];

export type Values = Record<Field, string>;

function checkEmail(email: string): string | undefined {
  if (!email) return 'Enter your email address.';
  if (!/^[^\s@]+@[^\s@]+$/.test(email)) return 'Use the form you@example.com.';
  return email.toLowerCase() === TAKEN_ADDRESS ? 'That address already has an account.' : undefined;
}

function checkAge(age: string): string | undefined {
  if (!age) return 'Enter your age.';
  if (!Number.isInteger(Number(age))) return 'Enter a whole number.';
  return Number(age) < 12 || Number(age) > 120 ? 'Age must be from 12 to 120.' : undefined;
}

/** What is wrong with a sign-up. The browser checks most of this too, but a server cannot rely on that. */
export function check({ username, email, password, age, terms }: Values): Map<Field, string> {
  const messages: Record<Field, string | undefined> = {
    username: /^[a-z0-9]{3,20}$/i.test(username) ? undefined : 'Use 3 to 20 letters or digits for your username.',
    email: checkEmail(email.trim()),
    password: password.length >= 12 ? undefined : 'Use at least 12 characters for your password.',
    age: checkAge(age.trim()),
    terms: terms ? undefined : 'Accept the terms to go on.',
  };
  return new Map(FIELDS.flatMap((field) => (messages[field] ? [[field, messages[field]] as const] : [])));
}
