import { FRAMEWORK } from '../../sui/ids';
import { SUI_TYPE } from '../../sui/known-coins';
import { fullName, typeText } from '../../sui/values/move-type';
import type { Entry } from './entries';
import { learnType, type Holding } from './holding';
import type { Model, Models, Step } from './model';
import { addressIn, integerIn, plain } from './slots';

export const KIOSK_TYPE = `${FRAMEWORK}::kiosk::Kiosk`;
export const KIOSK_CAP_TYPE = `${FRAMEWORK}::kiosk::KioskOwnerCap`;

/** What one transaction's commands have put into kiosks, and offered there. */
interface Stock {
  /** By the item's ID. */
  placed: Map<string, Holding>;
  /** By the item's ID, and by the `PurchaseCap` where there is one. */
  offers: Map<string | Holding, Entry>;
  newCaps: Set<Holding>;
}

/** Nearly every function takes the kiosk first and its cap second. */
function asOwner({ held, use }: Step): void {
  for (const kiosk of held(0)) kiosk.type ??= KIOSK_TYPE;
  for (const cap of held(1)) cap.type ??= KIOSK_CAP_TYPE;
  use(1, 'read');
}

/** The models share what they learn, so each transaction needs its own. */
export function kioskCalls(): Models {
  const stock: Stock = { placed: new Map(), offers: new Map(), newCaps: new Set() };

  /** An item that is in the signer's kiosk. If an earlier command put it there, that is undone. */
  function itemAt({ ledger, call, slots }: Step, at: number): Holding {
    const objectId = addressIn(slots[at]);
    const earlier = stock.placed.get(objectId ?? '');
    const known = earlier ? { ...earlier, isGone: false, isInput: false } : { objectId };
    const item = ledger.add({ source: 'held', ...known });
    // An ID that a call gave can be that of anything placed so far.
    if (objectId === null && ledger.hasRoomFor(stock.placed.size))
      ledger.enclose(item, [...stock.placed.values()]);
    learnType(item, call.typeArguments[0]?.type);
    // A coin in a kiosk is of no amount that the transaction shows.
    item.isUnread ||= item.isCoin && item.amount === null;
    return item;
  }

  const place =
    (itemPlace: number, isLocked: boolean): Model =>
    (step) => {
      asOwner(step);
      const { ledger, held, items, consume } = step;
      const [[kiosk], [cap]] = [held(0), held(1)];
      const isOwn = cap !== undefined && (ledger.isOwn(cap) || stock.newCaps.has(cap));
      for (const item of items(itemPlace)) {
        stock.placed.set(item.objectId ?? `new ${stock.placed.size}`, item);
        // Whoever gets the cap gets what is in the kiosk.
        if (cap && ledger.isOwn(item)) ledger.enclose(cap, [{ ...item }]);
      }
      consume(items(itemPlace), {
        kind: 'placed',
        kiosk: kiosk?.objectId ?? null,
        isOwn,
        isLocked,
      });
    };

  function offer({ ledger, slots }: Step, item: Holding, purchaseCap: Holding | null): void {
    ledger.consume(item, { kind: 'listed', price: integerIn(slots[3]), purchaseCap });
    const entry = ledger.endOf(item);
    const key = purchaseCap ?? item.objectId;
    if (entry && key) stock.offers.set(key, entry);
  }

  /** An offer that ends within the transaction was never open to anyone. Gives its item. */
  function endOffer({ ledger }: Step, key: string | Holding | null | undefined): Holding | null {
    const entry = key ? stock.offers.get(key) : undefined;
    if (!key || !entry) return null;
    stock.offers.delete(key);
    entry.fate = { kind: 'used', access: 'change' };
    return ledger.add({ ...entry.held, isGone: false, isInput: false });
  }

  function buy(step: Step, key: string | Holding | null | undefined, objectId: string | null) {
    const { ledger, call, held, consume } = step;
    for (const coin of held(2)) Object.assign(coin, { isCoin: true, coinType: SUI_TYPE });
    consume(held(2), { kind: 'paid', kiosk: held(0)[0]?.objectId ?? null });
    const item = endOffer(step, key) ?? ledger.returned({ objectId });
    learnType(item, call.typeArguments[0]?.type);
    return [item, plain(null)];
  }

  const profits = ({ ledger }: Step): Holding[] => [
    ledger.returned({ isCoin: true, coinType: SUI_TYPE }),
  ];

  return {
    [`${FRAMEWORK}::kiosk`]: {
      new({ ledger }) {
        const cap = ledger.add({ type: KIOSK_CAP_TYPE });
        stock.newCaps.add(cap);
        return [ledger.add({ type: KIOSK_TYPE }), cap];
      },
      place: place(2, false),
      lock: place(3, true),
      take: (step) => (asOwner(step), [itemAt(step, 2)]),
      borrow_val: (step) => (asOwner(step), [itemAt(step, 2), plain(null)]),
      // It aborts unless this very item goes back into the kiosk that it came from.
      return_val: ({ held }) => held(1).forEach((item) => (item.isGone = true)),
      list(step) {
        asOwner(step);
        offer(step, itemAt(step, 2), null);
      },
      place_and_list(step) {
        asOwner(step);
        for (const item of step.items(2)) offer(step, item, null);
      },
      list_with_purchase_cap(step) {
        asOwner(step);
        const item = step.call.typeArguments[0]?.type;
        const type = `${FRAMEWORK}::kiosk::PurchaseCap<${item ? typeText(item, fullName) : '…'}>`;
        const purchaseCap = step.ledger.add({ type });
        offer(step, itemAt(step, 2), purchaseCap);
        return [purchaseCap];
      },
      delist(step) {
        asOwner(step);
        const item = endOffer(step, addressIn(step.slots[2]));
        if (item) item.isGone = true;
      },
      purchase: (step) => buy(step, addressIn(step.slots[1]), addressIn(step.slots[1])),
      purchase_with_cap(step) {
        const [cap] = step.held(1);
        step.use(1, 'take');
        if (cap) cap.isGone = true;
        return buy(step, cap, null);
      },
      withdraw: (step) => (asOwner(step), profits(step)),
    },
    // It only checks that the rules for a sale were met.
    [`${FRAMEWORK}::transfer_policy`]: {
      confirm_request: () => [plain(null), plain(null), plain(null)],
    },
  };
}
