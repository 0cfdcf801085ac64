import { FRAMEWORK } from '../../sui/ids';
import { UPGRADE_CAP_TYPE } from '../../sui/upgrade-cap';
import { fullName, typeText } from '../../sui/values/move-type';
import type { Model, Models, Step } from './model';
import { addressIn, itemsIn, plain } from './slots';

/** The bytes say which capability it is, even where the object has not been read. */
function typed({ held }: Step, at: number, type: string) {
  return held(at).map((cap) => Object.assign(cap, { type: cap.type ?? type }));
}

const withUpgradeCap: Model = (step) => {
  typed(step, 0, UPGRADE_CAP_TYPE);
  step.use(0, 'change');
  return [plain(null)];
};

const restrict =
  (to: 'additive' | 'dependencies'): Model =>
  (step) => {
    withUpgradeCap(step);
    step.ledger.acts.push({ command: step.ledger.command, kind: 'upgrades-restricted', to });
  };

const destroy =
  (at: number, type: string): Model =>
  (step) =>
    step.consume(typed(step, at, `${FRAMEWORK}::${type}`), { kind: 'destroyed' });

const allow: Model = ({ ledger, slots }) => {
  ledger.acts.push({ command: ledger.command, kind: 'allowance', address: addressIn(slots[1]) });
  return [plain(null)];
};

/** Those for aliases and allowances are not public, so no package can call one unseen. */
export const AUTHORITY_CALLS: Models = {
  [`${FRAMEWORK}::address_alias`]: {
    add({ ledger: { acts, command }, slots, use }) {
      use(0, 'change');
      acts.push({ command, kind: 'alias-added', address: addressIn(slots[1]) });
    },
    remove({ ledger: { acts, command }, slots, held, use }) {
      use(0, 'change');
      const aliasesId = held(0)[0]?.objectId ?? null;
      acts.push({ command, kind: 'alias-removed', address: addressIn(slots[1]), aliasesId });
    },
    replace_all({ ledger: { acts, command }, slots, use }) {
      use(0, 'change');
      const given = itemsIn(slots[1], { kind: 'address' })?.map((it) => addressIn(plain(it)));
      const addresses = given?.every((address) => address !== null) ? given : null;
      acts.push({ command, kind: 'aliases-replaced', addresses });
    },
  },
  [`${FRAMEWORK}::allowance`]: { new: allow, propose_for_app: allow },
  [`${FRAMEWORK}::package`]: {
    authorize_upgrade: withUpgradeCap,
    commit_upgrade: withUpgradeCap,
    only_additive_upgrades: restrict('additive'),
    only_dep_upgrades: restrict('dependencies'),
    make_immutable: destroy(0, 'package::UpgradeCap'),
    burn_publisher: destroy(0, 'package::Publisher'),
  },
  [`${FRAMEWORK}::coin_registry`]: {
    make_supply_fixed: destroy(1, 'coin::TreasuryCap'),
    make_supply_burn_only: destroy(1, 'coin::TreasuryCap'),
    delete_metadata_cap: destroy(1, 'coin_registry::MetadataCap'),
  },
  [`${FRAMEWORK}::coin`]: {
    deny_list_v2_enable_global_pause({ ledger: { acts, command }, call, use }) {
      use(1, 'change');
      const type = call.typeArguments[0]?.type;
      acts.push({ command, kind: 'paused', coinType: type ? typeText(type, fullName) : null });
    },
  },
};
