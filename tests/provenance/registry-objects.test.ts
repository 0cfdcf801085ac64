import { expect, test } from 'vitest';
import { base64Bytes } from '../../src/base/base64';
import { parseNameLink } from '../../src/provenance/app-record';
import { parsePackageInfo } from '../../src/provenance/package-info';
import { describeShared, sharedJson } from '../support/shared';

describeShared('real registry objects', () => {
  const { outputObjects } = sharedJson('data/mainnet/mainnet-mvr-package-info-new-119751079.json');
  const objectOf = (type) => outputObjects.find((object) => object.type.endsWith(type));

  test('a PackageInfo names the cap and the package that it was made with', () => {
    const [info, cap] = [objectOf('::PackageInfo'), objectOf('::UpgradeCap')];
    const capPackage = Buffer.from(cap.contents, 'base64').subarray(32, 64).toString('hex');
    expect(parsePackageInfo(base64Bytes(info.objectBcs))).toMatchObject({
      id: info.objectId,
      upgradeCapId: cap.objectId,
      packageAddress: `0x${capPackage}`,
    });
  });

  test("a row of the registry's table gives the name and the package that it was assigned", () => {
    const assigned = sharedJson('data/mainnet/mainnet-mvr-assign-package-116129830.json');
    const read = (objects, type, parse) =>
      parse(base64Bytes(objects.find((object) => object.type.includes(type)).objectBcs));
    expect(read(assigned.inputObjects, '::Field<', parseNameLink)).toBeNull();
    expect(read(assigned.outputObjects, '::Field<', parseNameLink)).toEqual({
      name: 'demo@testingafreeclaim/sub',
      packageId: read(assigned.outputObjects, '::PackageInfo', parsePackageInfo).packageAddress,
    });
  });

  test('another object is not read as one', () => {
    expect(() => parsePackageInfo(base64Bytes(objectOf('::UpgradeCap').objectBcs))).toThrow(
      /not a PackageInfo/,
    );
  });
});
