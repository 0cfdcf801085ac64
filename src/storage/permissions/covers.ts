const PATTERN = /^(https?):\/\/([^/]+?)(?::(\d+))?\//;

/** Whether one of our match patterns covers another's scheme, host and port. Permissions ignore the path. */
export function covers(outer: string, inner: string): boolean {
  const [, scheme, host, port = '*'] = PATTERN.exec(outer) ?? [];
  const [, innerScheme, innerHost, innerPort] = PATTERN.exec(inner) ?? [];
  return (
    scheme === innerScheme && ['*', innerHost].includes(host) && ['*', innerPort].includes(port)
  );
}
