import { expect, test } from 'vitest';
import { base64Bytes } from '../../src/base64';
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

  test('another object is not read as one', () => {
    expect(() => parsePackageInfo(base64Bytes(objectOf('::UpgradeCap').objectBcs))).toThrow(
      /not a PackageInfo/,
    );
  });
});
