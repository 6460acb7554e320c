import assert from 'node:assert/strict';
import { chosen } from '../contenders.mjs';
import { interleave } from '../rounds.mjs';
import { ERROR_COUNT, invalidOrder, validOrder } from './order.mjs';
import { VALIDATORS } from './validators.mjs';

const SAMPLING_MS = 120;
const ORDERS = 32;

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Orders for each second of CPU time, which a busy machine disturbs less than wall time. */
function rate(messagesOf, orders, errorsEach) {
  const deadline = performance.now() + SAMPLING_MS;
  const start = cpuSeconds();
  let [checked, errors] = [0, 0];
  while (performance.now() < deadline) {
    for (const order of orders) errors += messagesOf(order).length;
    checked += orders.length;
  }
  const seconds = cpuSeconds() - start;
  assert.equal(errors, checked * errorsEach);
  return checked / seconds;
}

function setUp(contender) {
  const { messagesOf, prepare = (order) => order } = VALIDATORS[contender]();
  const [valid, invalid] = [validOrder, invalidOrder].map((make) =>
    Array.from({ length: ORDERS }, (_, seed) => prepare(make(seed))),
  );
  const messages = messagesOf(invalid[0]).filter((message) => typeof message === 'string' && message !== '');
  assert.equal(messages.length, ERROR_COUNT, `${contender} gives a message for each error`);
  return () => ({ valid: rate(messagesOf, valid, 0), invalid: rate(messagesOf, invalid, ERROR_COUNT) });
}

/** How many valid and invalid orders each validator checks in a second. */
export function measureValidators(options) {
  const contenders = chosen(options, Object.keys(VALIDATORS));
  const runs = new Map(contenders.map((contender) => [contender, setUp(contender)]));
  for (const warmUp of [...runs.values(), ...runs.values()]) warmUp();
  const cases = contenders.map((contender) => ({ contender, rounds: options.rounds ?? 15 }));
  return interleave(cases, ({ contender }) => runs.get(contender)());
}
