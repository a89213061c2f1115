/** Repeats for as many seconds as it is given, and at least once. So a run takes as long on any machine that is quick enough. */
export async function repeat(seconds: number, round: () => Promise<unknown>): Promise<void> {
  const start = performance.now();
  const hasTimeAfter = (rounds: number): boolean => ((performance.now() - start) / rounds) * (rounds + 1) < seconds * 1000;
  for (let rounds = 0; rounds === 0 || hasTimeAfter(rounds); rounds += 1) await round();
}

/** Measures each subject once a round, so that a slow spell of the machine falls on all alike. */
export async function inTurns<Subject, Sample>(subjects: Subject[], seconds: number, measure: (subject: Subject) => Promise<Sample>): Promise<Sample[][]> {
  const samples = subjects.map((): Sample[] => []);
  await repeat(seconds, async () => {
    for (const [index, subject] of subjects.entries()) samples[index]?.push(await measure(subject));
  });
  return samples;
}

/** The mean of the middle half. It shrugs off a stall as a median does, and is finer than WebKit's clock of whole milliseconds. */
export function typical(values: number[]): number {
  const quarter = Math.floor((values.length + 1) / 4);
  const middle = values.toSorted((a, b) => a - b).slice(quarter, values.length - quarter);
  return middle.reduce((sum, value) => sum + value, 0) / middle.length;
}
