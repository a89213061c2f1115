/** Text that outlasts a reload or a step to another page, and goes with the tab. A browser may refuse to keep it. */

export function recall(key: string): string | undefined {
  try {
    return sessionStorage.getItem(`formsheet-${key}`) || undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, text: string): void {
  try {
    // Removed first, so that text which is too long to keep leaves no older text behind.
    sessionStorage.removeItem(`formsheet-${key}`);
    sessionStorage.setItem(`formsheet-${key}`, text);
  } catch {
    // As above.
  }
}
