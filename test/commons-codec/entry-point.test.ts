// The answers of Apache's classes are in java/cases/helpers.mjs.
import { DigestUtils } from 'jca-ts/commons-codec';
import { Security } from 'jca-ts/core';

test("DigestUtils works where 'jca-ts' was never imported", () => {
  expect(Security.getProviders()).toEqual([]);
  // RFC 1321, appendix A.5.
  expect(DigestUtils.md5Hex('abc')).toBe('900150983cd24fb0d6963f7d28e17f72');
});
