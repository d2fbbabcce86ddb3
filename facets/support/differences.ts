/** The members of some plain data that `usual` lacks, or has otherwise. */
export function differences<T extends object>(data: T, usual: T): Partial<T> {
  const differs = ([name, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(usual[name as keyof T]);
  return Object.fromEntries(Object.entries(data).filter(differs)) as Partial<T>;
}
