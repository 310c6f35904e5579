// Records which questions a piece of work asks about the rest of the project, so that its result can be
// reused for as long as the answers stay the same. Analysis is synchronous, so one current trace a thread is enough.

interface Trace {
  /** Both are made on first use: most computations ask nothing. */
  questions: Set<string> | undefined;
  parts: Set<Trace> | undefined;
}

let current: Trace | undefined;

function traced<T>(compute: () => T): { value: T; trace: Trace } {
  const outer = current;
  const trace: Trace = (current = { questions: undefined, parts: undefined });
  try {
    return { value: compute(), trace };
  } finally {
    current = outer;
  }
}

/** Called by whatever answers a question, also when it finds nothing. */
export function noteRead(question: string): void {
  if (current) (current.questions ??= new Set()).add(question);
}

/**
 * Like `lazy`, for a value that outlives one file's inspection. Each later use counts as asking again all that
 * the computation asked. Anything remembered across files that depends on the project must go through this.
 */
export function tracked<T>(compute: () => T): () => T {
  let made: { value: T; trace: Trace | undefined } | undefined;
  return () => {
    if (!made) {
      const { value, trace } = traced(compute);
      made = { value, trace: (trace.questions ?? trace.parts) ? trace : undefined };
    }
    if (made.trace && current) (current.parts ??= new Set()).add(made.trace);
    return made.value;
  };
}

/** `tracked`, a value for each key. */
export function trackedBy<K, T>(compute: (key: K) => T): (key: K) => T {
  const values = new Map<K, () => T>();
  return (key) => {
    let value = values.get(key);
    if (!value) values.set(key, (value = tracked(() => compute(key))));
    return value();
  };
}

/** Runs `compute`, and lists the questions that it asked. */
export function recordReads<T>(compute: () => T): { value: T; questions: Set<string> } {
  const { value, trace } = traced(compute);
  const { questions = new Set<string>(), parts = new Set<Trace>() } = trace;
  for (const part of parts) {
    for (const question of part.questions ?? []) questions.add(question);
    for (const inner of part.parts ?? []) parts.add(inner);
  }
  return { value, questions };
}
