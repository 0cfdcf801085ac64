import type { Reply } from './http/exchange';

const FOLDERS = {
  mysten: 'raw.githubusercontent.com/MystenLabs/wallet_blocklist/HEAD/blocklists',
  guardians: 'guardians.suiet.app',
  mirror: 'raw.githubusercontent.com/suiet/guardians/HEAD/dist',
};

const FILLER = {
  package: `0x${'f1'.repeat(32)}`,
  coin: '0xf1::filler::FILLER',
  domain: 'filler.example',
};

/**
 * Both block lists, at their own hosts and, for the command line, as folders of the localnet's.
 * `replies` are by `mysten/package` and the like. Any other file lists one entry that nothing has.
 */
export function serveBlockLists(net) {
  const replies = new Map<string, Reply>();
  const asked: string[] = [];
  function answer(address: string): Reply | undefined {
    const [, folder, kind] = /^(.*)\/(package|coin|domain)-list\.json$/.exec(address) ?? [];
    const source = Object.keys(FOLDERS).find((id) => FOLDERS[id] === folder);
    if (!source) return undefined;
    asked.push(`${source}/${kind}`);
    const reply = replies.get(`${source}/${kind}`) ?? {
      json: { blocklist: [FILLER[kind]], allowlist: [] },
    };
    return { ...reply, headers: { 'access-control-allow-origin': '*' } };
  }
  for (const host of ['raw.githubusercontent.com', 'guardians.suiet.app']) {
    net.serve(host, ({ url }) => answer(host + url.pathname + url.search));
  }
  net.serve(`127.0.0.1:${net.port}`, ({ url }) => answer(url.pathname.slice(1) + url.search));
  const list = (file: string, blocklist: unknown[], allowlist: unknown[] = []) =>
    void replies.set(file, { json: { blocklist, allowlist } });
  return { replies, asked, list };
}
