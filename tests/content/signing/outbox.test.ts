import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createOutbox } from '../../../src/content/signing/outbox';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const observed = (id: number, text = '') => ({ id, chain: null, content: { text } });

function stage(send = vi.fn(async () => null)) {
  const link = { script: 'a', behind: null, refreshPanel: vi.fn() };
  const sent = () =>
    send.mock.calls.flatMap(([batch]) =>
      batch.map(({ id, content }) => `${id}${content.text ?? content.gap}`),
    );
  return { link, send, sent, report: createOutbox(link, send) };
}

test("nothing is sent on the wallet's call stack, and only a request's latest state", async () => {
  const { report, sent } = stage();
  report(observed(1, 'waiting'));
  report(observed(1, 'read'));
  expect(sent()).toEqual([]);
  await vi.runAllTimersAsync();
  expect(sent()).toEqual(['1read']);
});

test('of a flood, the first requests and the last are sent, and one stands for the rest', async () => {
  const { report, sent } = stage();
  for (let id = 1; id <= 10_000; id++) report(observed(id));
  await vi.runAllTimersAsync();
  const first = Array.from({ length: 18 }, (_, at) => String(at + 1));
  expect(sent()).toEqual([...first, '19flood', '10000']);
});

test('the panel is held back until the worker has the newest request', async () => {
  const { report, link, send } = stage();
  const held: boolean[] = [];
  send.mockImplementation(async () => (held.push(link.behind !== null), null));
  report(observed(1));
  report(observed(2));
  expect(link.refreshPanel).toHaveBeenCalled();
  await vi.runAllTimersAsync();
  expect([...held, link.behind]).toEqual([true, null]);
});

test('a lost message is sent again, and one that never arrives keeps the old panel away', async () => {
  const { report, link, send } = stage();
  send.mockRejectedValueOnce(new Error('The worker stopped.'));
  report(observed(1));
  await vi.runAllTimersAsync();
  expect(link.behind).toBeNull();
  send.mockRejectedValue(new Error('The extension is gone.'));
  report(observed(2));
  await vi.runAllTimersAsync();
  expect(link.behind).not.toBeNull();
});
