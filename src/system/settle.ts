/** As `Promise.all`, but a failure is thrown only when nothing is still at work. */
export async function allToTheEnd<T extends readonly unknown[] | []>(work: T) {
  await Promise.allSettled(work);
  return Promise.all(work);
}
