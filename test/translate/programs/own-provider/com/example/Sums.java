package com.example;

import java.security.*;
import java.security.spec.AlgorithmParameterSpec;
import javax.crypto.*;
import javax.crypto.spec.SecretKeySpec;

/** The other services, over sums of signed bytes. */
public class Sums {
    public static class Plain extends MessageDigestSpi {
        private int sum;

        @Override protected void engineUpdate(byte input) { sum += input; }
        @Override protected void engineReset() { sum = 0; }
        @Override protected int engineGetDigestLength() { return 2; }

        @Override
        protected void engineUpdate(byte[] input, int offset, int length) {
            for (int i = 0; i < length; i++) engineUpdate(input[offset + i]);
        }

        @Override
        protected byte[] engineDigest() {
            byte[] result = {(byte) (sum >> 8), (byte) sum};
            engineReset();
            return result;
        }
    }

    public static class Keyed extends MacSpi {
        private final Plain sum = new Plain();
        private byte[] key;

        @Override protected int engineGetMacLength() { return 2; }
        @Override protected void engineInit(Key key, AlgorithmParameterSpec params) { this.key = key.getEncoded(); }
        @Override protected void engineUpdate(byte input) { sum.engineUpdate(input); }
        @Override protected void engineUpdate(byte[] input, int offset, int length) { sum.engineUpdate(input, offset, length); }
        @Override protected void engineReset() { sum.engineReset(); }

        @Override
        protected byte[] engineDoFinal() {
            engineUpdate(key, 0, key.length);
            return sum.engineDigest();
        }
    }

    public static class Signer extends SignatureSpi {
        private final Plain sum = new Plain();

        @Override protected void engineInitSign(PrivateKey key) { sum.engineUpdate(key.getEncoded()[0]); }
        @Override protected void engineInitVerify(PublicKey key) { sum.engineUpdate(key.getEncoded()[0]); }
        @Override protected void engineUpdate(byte input) { sum.engineUpdate(input); }
        @Override protected void engineUpdate(byte[] input, int offset, int length) { sum.engineUpdate(input, offset, length); }
        @Override protected byte[] engineSign() { return sum.engineDigest(); }
        @Override protected boolean engineVerify(byte[] signature) { return MessageDigest.isEqual(signature, engineSign()); }
        @Override protected void engineSetParameter(String name, Object value) { throw new InvalidParameterException(name); }
        @Override protected Object engineGetParameter(String name) { return null; }
    }

    public static class Generator extends KeyGeneratorSpi {
        private int size = 8;
        private SecureRandom random;

        @Override protected void engineInit(SecureRandom random) { this.random = random; }

        @Override
        protected void engineInit(AlgorithmParameterSpec params, SecureRandom random) throws InvalidAlgorithmParameterException {
            throw new InvalidAlgorithmParameterException();
        }

        @Override
        protected void engineInit(int bits, SecureRandom random) {
            size = bits / 8;
            engineInit(random);
        }

        @Override
        protected SecretKey engineGenerateKey() {
            byte[] key = new byte[size];
            random.nextBytes(key);
            return new SecretKeySpec(key, "TEA");
        }
    }
}
