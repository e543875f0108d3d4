const identities = new WeakMap<object, string>()

/** For cache keys: stands for an object that may hold credentials which we cannot see. */
export function identityOf(holder: object): string {
  const identity = identities.get(holder) ?? crypto.randomUUID()
  identities.set(holder, identity)
  return identity
}
