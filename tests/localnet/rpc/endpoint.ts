import type { View } from '../chain/view';
import { parseJson, type Exchange, type Reply } from '../http/exchange';
import type { World } from '../world';
import { homeMethods } from './home';
import { moduleMethods } from './modules';
import { objectMethods } from './objects';
import { transactionMethods } from './transactions';

/** As much JSON-RPC as `sui-explorer-local` needs. The product never uses it. */
export function answerRpc(request: Exchange, view: View, world: World): Reply {
  const { id = null, method, params = [] } = parseJson(request.body) ?? {};
  const methods = {
    ...objectMethods(view),
    ...moduleMethods(view),
    ...transactionMethods(view),
    ...homeMethods(view, world),
  };
  const failure = (code: number, message: string) => {
    request.errors.push(message);
    return { json: { jsonrpc: '2.0', id, error: { code, message } } };
  };
  if (!Object.hasOwn(methods, method)) return failure(-32601, `Method not found: ${method}`);
  try {
    return { json: { jsonrpc: '2.0', id, result: methods[method](...params) } };
  } catch (error) {
    return failure(-32602, error.message);
  }
}
