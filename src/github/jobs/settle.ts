/** Like `Promise.all`, but it waits for the others after a failure, so that no request outlives its job. */
export async function settleAll<const T extends readonly unknown[]>(
  work: T,
): Promise<{ [K in keyof T]: Awaited<T[K]> }> {
  await Promise.allSettled(work);
  return Promise.all(work);
}
