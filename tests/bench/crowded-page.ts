export const ROUND_TRIP_MS = 100;

/** 200 addresses, of which every tenth is one of 20 named packages. */
export const crowd = (named) =>
  Array.from({ length: 200 }, (_, n) =>
    n % 10 ? `0x${(0xa000 + n).toString(16).repeat(16)}` : named[n / 10].id,
  );

export const linksTo = (ids) =>
  ids.map((id) => `<p><a href="/object/${id}">${id.slice(0, 8)}…</a></p>`).join('');
