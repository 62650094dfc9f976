// WebCrypto has nothing synchronous, so here the platform declines all work on curves and groups.
import type * as OnNode from '../node/curves.js';

const declined = (): undefined => undefined;

export const nativeEcPoint: typeof OnNode.nativeEcPoint = declined;
export const nativeEcSecret: typeof OnNode.nativeEcSecret = declined;
export const nativeEcMessage: typeof OnNode.nativeEcMessage = declined;
export const nativeDsaMessage: typeof OnNode.nativeDsaMessage = declined;
export const nativeRawPublicKey: typeof OnNode.nativeRawPublicKey = declined;
export const nativeRawSecret: typeof OnNode.nativeRawSecret = declined;
export const nativeRawSign: typeof OnNode.nativeRawSign = declined;
export const nativeRawVerify: typeof OnNode.nativeRawVerify = declined;
export const nativePower: typeof OnNode.nativePower = declined;
