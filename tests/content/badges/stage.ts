import { onTestFinished, vi } from 'vitest';

export const id = (digit) => `0x${String(digit).repeat(64).slice(0, 64)}`;
export const ALL_BADGES = {
  failed: true,
  unavailable: true,
  unregistered: true,
  registered: true,
  verified: true,
  system: true,
};

export function packageAnswer(packageId, verdict, more = {}) {
  const summary = {
    network: 'mainnet',
    packageId,
    name: '@org/app',
    version: 1,
    latestVersion: 1,
    originalId: packageId,
    verdict,
    reason: null,
    repository: null,
    commit: null,
    trustedRoot: 'public',
    checkedAt: Date.now(),
    changes: [],
    ...(verdict === 'verified' && {
      publisher: 'confirmed',
      repository: 'https://github.com/org/app',
    }),
    ...more,
  };
  return { state: 'package', summary, refreshing: false };
}

export const badges = () => [...document.querySelectorAll('sui-provenance-badge')];
export const verdicts = () => badges().map(({ dataset }) => [dataset.package, dataset.verdict]);
export const badgeText = (badge) =>
  [...badge.shadowRoot.querySelectorAll('.face span')].map((part) => part.textContent).join(' ');

/** Lets the page's timers run. The clock is a fake one. */
export const settle = (ms = 600) => vi.advanceTimersByTimeAsync(ms);

/** As in a browser, where a new observer of size is called in the next frame. */
class NextFrame {
  constructor(callback) {
    this.callback = callback;
  }
  observe() {
    this.timer = setTimeout(this.callback, 16);
  }
  disconnect() {
    clearTimeout(this.timer);
  }
}

/** Runs the badge script on `html` against a stand-in worker, which answers from `answers`. */
export async function stage(
  html,
  {
    url = 'https://suiscan.xyz/mainnet/home',
    answers = {},
    wanted = ALL_BADGES,
    remembered = null,
    held = null,
    busy = false,
    replyMs = 0,
  } = {},
) {
  const { startBadges } = await import('../../../src/content/badges/follow-location');
  const { badgeWords } = await import('../../../src/wording/badge-words');
  const { badgeStyle } = await import('../../../src/wording/badge-style');
  const { worded } = await import('../../../src/wording/badge-parts');
  vi.useFakeTimers();
  vi.stubGlobal('ResizeObserver', NextFrame);
  vi.stubGlobal('requestIdleCallback', (callback, { timeout }) =>
    setTimeout(callback, busy ? timeout : 20, { timeRemaining: () => (busy ? 0 : 10) }),
  );
  vi.stubGlobal('cancelIdleCallback', (handle) => clearTimeout(handle));
  window.happyDOM.setURL(url);
  document.body.innerHTML = html;
  const life = new AbortController();
  const worker = {
    answers,
    wanted,
    calls: [],
    down: false,
    gone: false,
    sent: (type) => worker.calls.filter((call) => call.type === type).map((call) => call.data),
    asked: () => [...new Set(worker.sent('pageAnswers').flatMap((data) => data.targets))],
  };
  async function ask(type, data) {
    worker.calls.push({ type, data });
    await held;
    if (replyMs) await new Promise((resume) => setTimeout(resume, replyMs));
    if (worker.down) throw new Error('The message port closed.');
    const network = data.printed ? 'testnet' : data.hint?.name;
    if (type === 'pageOpen')
      return /^(main|test)net$/.test(network)
        ? { network, badges: worker.wanted, words: badgeWords(), style: badgeStyle() }
        : null;
    if (type !== 'pageAnswers') return null;
    if (data.wait) await new Promise((resume) => setTimeout(resume, 200));
    return data.targets.map((target) => {
      const answer = worker.answers[target];
      const reply = typeof answer === 'function' ? answer(network) : answer;
      if (!reply?.summary) return reply ?? { state: 'not-package' };
      return { ...reply, summary: worded(reply.summary) };
    });
  }
  const isGone = () => (worker.gone && life.abort(), life.signal.aborted);
  const notify = startBadges({
    ask,
    remembered: remembered?.({ words: badgeWords(), style: badgeStyle() }) ?? null,
    signal: life.signal,
    isGone,
  });
  onTestFinished(() => {
    life.abort();
    vi.useRealTimers();
  });
  await settle();
  return Object.assign(worker, { notify });
}
