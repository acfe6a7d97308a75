/** The outcome of work that cannot be cancelled, or `instead` if it takes too long. */
export function orAfter<T, Instead>(
  work: Promise<T>,
  milliseconds: number,
  instead: Instead,
): Promise<T | Instead> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds, instead);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
