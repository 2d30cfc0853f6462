/** When a response goes stale, in milliseconds since 1970 by our own clock. Infinity where it does not say. */
export function expiryOf(headers: Headers): number {
  const maxAge = /(?:^|[\s,])max-age="?(\d+)/i.exec(headers.get('cache-control') ?? '');
  if (maxAge) return Date.now() + 1000 * (Number(maxAge[1]) - (Number(headers.get('age')) || 0));
  // An `Expires` that is no date, such as "0", means "already" (RFC 9111, 5.3).
  return headers.has('expires') ? Date.now() + timeUntil(headers, 'expires') : Infinity;
}

/** The milliseconds that `Retry-After` asks for, in either of its forms. */
export function retryAfterOf(headers: Headers): number {
  const seconds = Number(headers.get('retry-after'));
  return seconds >= 0 ? 1000 * seconds : timeUntil(headers, 'retry-after');
}

/** Measured against the server's own clock where it tells it, since ours may be wrong. */
function timeUntil(headers: Headers, name: string): number {
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  return Math.max(0, Date.parse(headers.get(name) ?? '') - now) || 0;
}
